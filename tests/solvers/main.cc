#include <fmt/core.h>

#include <exception>
#include <string>
#include <vector>

#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"
#include "src/io/output.h"
#include "src/io/source.h"
#include "tests/solvers/variants.h"

namespace hypermatch {
namespace {

// Name, how it is caught, promise, greatest rank and description, with tabs between them.
void List() {
  for (const variants::Variant& variant : variants::All()) {
    WriteStdout(fmt::format("{}\t{}\t{}\t{}\t{}\n", variant.name, Name(variant.caught),
                            variant.promise, variant.max_rank, variant.what));
  }
}

int Main(const std::vector<std::string>& words) {
  if (words.size() == 1 && words[0] == "--list") {
    List();
    return 0;
  }
  if (words.size() != 3 && words.size() != 4) {
    fmt::print(stderr, "usage: variant NAME INSTANCE EPSILON [TRACE]\n       variant --list\n");
    return 2;
  }
  const variants::Variant& variant = variants::Find(words[0]);
  const Hypergraph h = ReadNative(ReadSource(words[1]));
  std::string trace;
  StepObserver observer;
  if (words.size() == 4) observer = [&](const Step& step) { AppendStep(step, trace); };
  const Answer answer = variant.run(h, Epsilon::Parse(words[2]), observer);
  if (observer) WriteFile(words[3], trace);
  WriteStdout(WriteAnswer(answer));
  return 0;
}

}  // namespace
}  // namespace hypermatch

int main(int argc, char** argv) {
  try {
    return hypermatch::Main({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    fmt::print(stderr, "variant: {}\n", error.what());
    return 2;
  }
}
