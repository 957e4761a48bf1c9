// The command line, as a command sees it. CLI11 stays behind this header: it is slow to compile.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "src/model/epsilon.h"

namespace CLI {
class App;
}

namespace hypermatch {

// Each method declares one argument, and stores its value through the reference, which must
// outlive the parse. `name` is such as "--seed" or "-o,--out", and `value` its placeholder in help.
class Flags {
 public:
  using Text = const std::string&;

  explicit Flags(CLI::App& app) : app_(app) {}

  void Positional(Text name, std::string& to, Text help, bool required = true);
  // The words after `--`, exactly as given. Describe them in the footer.
  void AfterDashes(std::vector<std::string>& to) { after_dashes_ = &to; }
  std::vector<std::string>* after_dashes() const { return after_dashes_; }
  void Switch(Text name, bool& to, Text help);

  // No option takes an empty value. `parse` throws std::invalid_argument for a bad one.
  void Option(Text name, Text value, const std::function<void(Text)>& parse, Text help);
  // An empty `to` means that the option was not given.
  void Option(Text name, Text value, std::string& to, Text help);
  void Repeated(Text name, Text value, std::vector<std::string>& to, Text help);
  // Decimal digits only, from `least` to `most`.
  void Count(Text name, Text value, std::optional<std::uint64_t>& to, Text help,
             std::uint64_t least = 0, std::uint64_t most = UINT64_MAX);
  // The same for a field that has a default.
  template <std::unsigned_integral Whole>
  void Count(Text name, Text value, Whole& to, Text help, std::uint64_t least = 0,
             std::uint64_t most = std::numeric_limits<Whole>::max()) {
    Option(
        name, value,
        [=, &to](Text text) { to = static_cast<Whole>(ParseCount(text, least, most)); }, help);
  }
  static std::uint64_t ParseCount(Text text, std::uint64_t least, std::uint64_t most);
  // Finite and not negative.
  void Seconds(Text name, std::optional<double>& to, Text help);
  void Seconds(Text name, double& to, Text help);
  void EpsilonOption(std::optional<Epsilon>& to,
                     Text help = "Exact, from 0 to 1: 1/2, 0.5 or 1e-3 (default 1/2)");
  // Declares --miniature too, with which epsilon may be above 1.
  void EpsilonOption(std::optional<Epsilon>& to, bool& miniature,
                     Text help = "Exact, from 0 to 1: 1/2, 0.5 or 1e-3 (default 1/2)",
                     Text miniature_help = "Let epsilon be up to 3r, as in a miniature case");

  // Text for the end of the command's --help.
  void Footer(Text text);

 private:
  CLI::App& app_;
  std::vector<std::string>* after_dashes_ = nullptr;
};

}  // namespace hypermatch
