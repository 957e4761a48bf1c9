#include <fmt/format.h>

#include <map>
#include <optional>
#include <stdexcept>
#include <string>

#include "src/cli/commands.h"
#include "src/formats/native.h"
#include "src/io/output.h"
#include "src/io/text_out.h"
#include "src/oracle/families/family.h"

namespace hypermatch {
namespace {

std::string DescribeOption(const Option& option) {
  return fmt::format("{}{}", option.help,
                     option.fallback.empty() ? "" : fmt::format(" (default {})", option.fallback));
}

std::string DescribeFamily(const Family& family) {
  std::string text =
      fmt::format("{}\n  {}\n  exposes: {}\n  aims at epsilon {} by default\n", family.name,
                  family.what, family.exposes, family.epsilon.ToString());
  for (const Option& option : family.options) {
    text += fmt::format("  {:<26} {}\n", fmt::format("--{} {}", option.name, option.Range()),
                        DescribeOption(option));
  }
  return text;
}

class GenCli : public Command {
 public:
  void Declare(Flags& flags) override {
    flags.Positional("FAMILY", recipe_.family, "One of the families below", false);
    flags.Switch("--list", list_, "Describe FAMILY, or every family, with its options");
    flags.Count("--seed", "N", seed_, "The same seed gives the same bytes everywhere (default 0)");
    flags.EpsilonOption(recipe_.epsilon, miniature_,
                        "The epsilon to aim at (default: the family's own)");
    DeclareOption(flags, OrderOption().name, OrderOption().Range(), DescribeOption(OrderOption()));

    // Families share option names, and Generate refuses those that the chosen one lacks.
    struct Use {
      std::string value;
      std::string families;
    };
    std::map<std::string_view, Use> uses;
    std::string footer = "Families, and the mistakes they expose (--list has their options):";
    for (const Family& family : Families()) {
      footer += fmt::format("\n  {:<11} {}", family.name, family.exposes);
      for (const Option& option : family.options) {
        Use& use = uses[option.name];
        use.value = option.words.empty() ? "N" : option.Range();
        use.families += fmt::format("{} {}", use.families.empty() ? "For" : ",", family.name);
      }
    }
    for (const auto& [name, use] : uses) DeclareOption(flags, name, use.value, use.families);
    flags.Footer(footer);
  }

  Exit Run() override {
    if (list_) return List();
    if (recipe_.family.empty()) throw std::invalid_argument("gen needs a FAMILY (see gen --list)");
    recipe_.seed = seed_.value_or(0);
    const Generated made = Generate(recipe_);
    const std::string instance = WriteNative(made.graph);
    WriteStdout(Comment(CommandFor(recipe_)) +
                Comment(fmt::format("aims at --epsilon {}", made.epsilon.ToString())));
    WriteStdout(instance);
    return Exit::kOk;
  }

 private:
  void DeclareOption(Flags& flags, std::string_view name, Flags::Text value, Flags::Text help) {
    const auto store = [this, name](Flags::Text text) {
      recipe_.options[std::string(name)] = text;
    };
    flags.Option(fmt::format("--{}", name), value, store, help);
  }

  Exit List() const {
    if (!recipe_.options.empty() || seed_ || recipe_.epsilon) {
      throw std::invalid_argument("--list takes no other option");
    }
    if (!recipe_.family.empty()) {
      WriteStdout(DescribeFamily(FindFamily(recipe_.family)));
      return Exit::kOk;
    }
    std::string text;
    for (const Family& family : Families()) text += DescribeFamily(family) + "\n";
    WriteStdout(text + "Every family also takes --seed, --epsilon and --order.\n");
    return Exit::kOk;
  }

  Recipe recipe_;
  std::optional<std::uint64_t> seed_;
  bool miniature_ = false;
  bool list_ = false;
};

}  // namespace

std::unique_ptr<Command> GenCommand() { return std::make_unique<GenCli>(); }

}  // namespace hypermatch
