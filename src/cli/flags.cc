#include "src/cli/flags.h"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <stdexcept>

#include "src/cli/command.h"
#include "src/io/output.h"
#include "src/model/version.h"

namespace hypermatch {
namespace {

constexpr char kExitCodes[] =
    "A file named - is standard input. `hypermatch COMMAND --help` lists a command's options.\n"
    "Exit codes: 0 answered or verified; 1 wrong; 2 bad usage, bad input or a failed write;\n"
    "3 out of time or memory; 4 one of hypermatch's own invariants failed.";

// libc++ has no from_chars for a double. strtod alone would also take spaces, + and hexadecimal.
double ParseSeconds(const std::string& text) {
  if (!text.empty() && text[0] != '+' && text.find_first_not_of("0123456789.eE+-") == text.npos) {
    char* stop = nullptr;
    errno = 0;
    const double value = std::strtod(text.c_str(), &stop);
    if (errno == 0 && *stop == '\0' && value >= 0) return value;
  }
  throw std::invalid_argument("expected a number of seconds, such as 10 or 0.5");
}

// An unset variable in a script leaves `--out ""` or `--out --promise=exact`.
void RequireValue(const CLI::App& app, const std::string& text) {
  if (text.empty()) throw std::invalid_argument("the value is empty");
  if (text.starts_with("--") && app.get_option_no_throw(text.substr(0, text.find('=')))) {
    throw std::invalid_argument("the value is missing, since this is another option");
  }
}

// For `--out=`, CLI11 would take the next word as the value.
void RefuseEmptyValues(int argc, const char* const* argv) {
  for (int i = 1; i < argc && argv[i] != std::string_view("--"); ++i) {
    const std::string_view word = argv[i];
    if (word.starts_with("--") && word.find('=') == word.size() - 1) {
      throw std::invalid_argument(fmt::format("{}: the value is empty", word));
    }
  }
}

CLI::Option* AddOption(CLI::App& app, const std::string& name, const std::string& value,
                       const std::function<void(const std::string&)>& parse,
                       const std::string& help) {
  const auto named_parse = [&app, name, parse](const std::string& text) {
    try {
      RequireValue(app, text);
      parse(text);
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(fmt::format("{} '{}': {}", name, text, error.what()));
    }
  };
  return app.add_option_function<std::string>(name, named_parse, help)->type_name(value);
}

}  // namespace

void Flags::Positional(Text name, std::string& to, Text help, bool required) {
  app_.add_option(name, to, help)->required(required)->type_name("");
}

void Flags::Switch(Text name, bool& to, Text help) { app_.add_flag(name, to, help); }

void Flags::Option(Text name, Text value, const std::function<void(Text)>& parse, Text help) {
  AddOption(app_, name, value, parse, help);
}

void Flags::Option(Text name, Text value, std::string& to, Text help) {
  AddOption(
      app_, name, value, [&to](Text text) { to = text; }, help);
}

void Flags::Repeated(Text name, Text value, std::vector<std::string>& to, Text help) {
  AddOption(
      app_, name, value, [&to](Text text) { to.push_back(text); }, help)
      ->trigger_on_parse();
}

void Flags::Count(Text name, Text value, std::optional<std::uint64_t>& to, Text help,
                  std::uint64_t least, std::uint64_t most) {
  Option(
      name, value, [&to, least, most](Text text) { to = ParseCount(text, least, most); }, help);
}

std::uint64_t Flags::ParseCount(Text text, std::uint64_t least, std::uint64_t most) {
  std::uint64_t value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error == std::errc() && stop == end && value >= least && value <= most) return value;
  throw std::invalid_argument(fmt::format("expected a whole number from {} to {}", least, most));
}

void Flags::Seconds(Text name, std::optional<double>& to, Text help) {
  Option(
      name, "SECONDS", [&to](Text text) { to = ParseSeconds(text); }, help);
}

void Flags::Seconds(Text name, double& to, Text help) {
  Option(
      name, "SECONDS", [&to](Text text) { to = ParseSeconds(text); }, help);
}

// CLI11 stores options in the order of their declaration, wherever they stand.
void Flags::EpsilonOption(std::optional<Epsilon>& to, bool& miniature, Text help,
                          Text miniature_help) {
  Switch("--miniature", miniature, miniature_help);
  const auto parse = [&to, &miniature](Text text) {
    to = miniature ? Epsilon::ParseMiniature(text) : Epsilon::Parse(text);
  };
  Option("--epsilon", "E", parse, help);
}

void Flags::EpsilonOption(std::optional<Epsilon>& to, Text help) {
  Option(
      "--epsilon", "E", [&to](Text text) { to = Epsilon::Parse(text); }, help);
}

void Flags::Footer(Text text) { app_.footer(text); }

Command* ParseCommandLine(const std::vector<NamedCommand>& commands, int argc,
                          const char* const* argv) {
  CLI::App app("Perfect matchings in bipartite hypergraphs, with checked answers.", "hypermatch");
  const std::string version = fmt::format("hypermatch {}", kVersion);
  app.set_version_flag("--version", version);
  app.require_subcommand(0, 1);
  for (const NamedCommand& named : commands) {
    Flags flags(*app.add_subcommand(named.name, named.summary));
    named.command->Declare(flags);
    // CLI11 never sees these words: it would take one like [a,b] for a list.
    if (flags.after_dashes() != nullptr && argc > 1 && named.name == argv[1]) {
      const char* const* end = argv + argc;
      const char* const* dashes = std::find(argv, end, std::string_view("--"));
      if (dashes != end) flags.after_dashes()->assign(dashes + 1, end);
      argc = static_cast<int>(dashes - argv);
    }
  }
  app.footer(kExitCodes);
  RefuseEmptyValues(argc, argv);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    WriteStdout(app.help());
    return nullptr;
  } catch (const CLI::CallForVersion&) {
    WriteStdout(version + "\n");
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw std::invalid_argument(fmt::format("{} (see --help)", error.what()));
  }
  for (const NamedCommand& named : commands) {
    if (app.got_subcommand(named.name)) return named.command.get();
  }
  throw std::invalid_argument("a command is required (see --help)");
}

}  // namespace hypermatch
