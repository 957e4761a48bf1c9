#include <fmt/format.h>

#include <exception>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"
#include "src/io/output.h"
#include "src/io/source.h"
#include "tests/solvers/textbook.h"
#include "tests/solvers/variants.h"

namespace hypermatch::variants {
namespace {

constexpr std::string_view kUsage = R"(usage: variant NAME INSTANCE EPSILON [TRACE]
       variant --persistent NAME [TRACE]
       variant --list
)";

// Name, how it is caught, the options of `conform` for it and description, with tabs between.
void List(const std::vector<Variant>& all) {
  for (const Variant& variant : all) {
    const std::string options = fmt::format(
        "--promise {} --max-rank {} --max-edges {}{}", Name(variant.promise), variant.max_rank,
        variant.max_edges, variant.backtracking ? " --backtracking" : "");
    WriteStdout(
        fmt::format("{}\t{}\t{}\t{}\n", variant.name, Name(variant.caught), options, variant.what));
  }
}

// No trace is written if its path is empty.
std::string AnswerTo(const Variant& variant, Source instance, const std::string& epsilon,
                     const std::string& trace_path) {
  std::string trace;
  StepObserver observer;
  if (!trace_path.empty()) observer = [&](const Step& step) { AppendStep(step, trace); };
  const Answer answer =
      variant.run(ReadNative(std::move(instance)), Epsilon::ParseMiniature(epsilon), observer);
  if (observer) WriteFile(trace_path, trace);
  return WriteAnswer(answer);
}

void Serve(const Variant& variant, const std::string& trace_path) {
  std::ios::sync_with_stdio(false);
  for (std::string opening, text;
       std::getline(std::cin, opening) && std::getline(std::cin, text);) {
    std::string skipped;
    std::size_t edges = 0;
    std::istringstream(text) >> skipped >> skipped >> skipped >> skipped >> edges;
    for (std::string line; edges > 0 && std::getline(std::cin, line); --edges) text += '\n' + line;
    const std::string epsilon = opening.substr(opening.find(' ') + 1);
    WriteStdout(AnswerTo(variant, {"standard input", text + '\n'}, epsilon, trace_path) + "end\n");
  }
}

int Main(const std::vector<std::string>& words) {
  Budget unlimited;
  std::vector<Variant> all = All();
  for (const Variant& variant : Textbook(unlimited)) all.push_back(variant);
  if (words.size() == 1 && words[0] == "--list") {
    List(all);
  } else if ((words.size() == 2 || words.size() == 3) && words[0] == "--persistent") {
    Serve(Find(words[1], all), words.size() == 3 ? words[2] : "");
  } else if (words.size() == 3 || words.size() == 4) {
    const std::string trace_path = words.size() == 4 ? words[3] : "";
    WriteStdout(AnswerTo(Find(words[0], all), ReadSource(words[1]), words[2], trace_path));
  } else {
    std::cerr << kUsage;
    return 2;
  }
  return 0;
}

}  // namespace
}  // namespace hypermatch::variants

int main(int argc, char** argv) {
  try {
    return hypermatch::variants::Main({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    fmt::print(stderr, "variant: {}\n", error.what());
    return 2;
  }
}
