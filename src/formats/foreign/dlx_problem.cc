#include "src/formats/foreign/dlx_problem.h"

#include "src/io/text_out.h"

namespace hypermatch {

CoverProblem AsCoverProblem(const DlxFile& file) {
  const Lists& options = file.system.sets;
  CoverProblem problem{file.primary, file.system.names.size() - file.primary};
  for (std::uint32_t i = 0; i < options.size(); ++i) {
    problem.options.emplace_back(options[i].begin(), options[i].end());
  }
  return problem;
}

std::string WriteCoverProblem(const CoverProblem& problem) {
  std::string out;
  const auto append = [&](std::size_t item) {
    if (!out.empty() && out.back() != '\n') out += ' ';
    AppendNumber(item + 1, out);
  };
  for (std::size_t item = 0; item < problem.num_items(); ++item) {
    if (item == problem.num_primary) out += " |";
    append(item);
  }
  out += '\n';
  for (const std::vector<std::size_t>& option : problem.options) {
    for (const std::size_t item : option) append(item);
    out += '\n';
  }
  return out;
}

}  // namespace hypermatch
