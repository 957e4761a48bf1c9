#include "src/oracle/frameworks/printing.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"

namespace hypermatch {
namespace {

constexpr std::size_t kMostShown = 200;

// Without the last newline.
std::ostream& PrintLines(std::ostream& out, std::string_view text) {
  const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
  std::size_t end = 0;
  for (std::size_t i = 0; i < std::min(lines, kMostShown); ++i) end = text.find('\n', end) + 1;
  out << text.substr(0, end - 1);
  if (lines > kMostShown) out << "\n... and " << lines - kMostShown << " more lines";
  return out;
}

template <class List>
std::ostream& PrintList(std::ostream& out, const List& list) {
  out << '{';
  for (std::size_t i = 0; i < std::min(list.size(), kMostShown); ++i) {
    out << (i == 0 ? "" : ", ") << list[i];
  }
  return out << (list.size() > kMostShown ? ", ...}" : "}");
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Hypergraph& h) {
  return PrintLines(out, WriteNative(h));
}

std::ostream& operator<<(std::ostream& out, const Answer& answer) {
  return PrintLines(out, WriteAnswer(answer));
}

std::ostream& operator<<(std::ostream& out, const Step& step) {
  std::string line;
  AppendStep(step, line);
  return PrintLines(out, line);
}

std::ostream& operator<<(std::ostream& out, Edge edge) {
  return PrintList(out << '(' << edge.a << ", ", edge.bs) << ')';
}

std::ostream& operator<<(std::ostream& out, const EdgeList& edges) { return PrintList(out, edges); }

std::ostream& operator<<(std::ostream& out, const Certificate& certificate) {
  PrintList(out << "S = ", certificate.s);
  return PrintList(out << ", T = ", certificate.t);
}

std::ostream& operator<<(std::ostream& out, const Verdict& verdict) {
  return out << verdict.outcome << ": " << verdict.reason;
}

std::ostream& operator<<(std::ostream& out, Epsilon epsilon) { return out << epsilon.ToString(); }

std::ostream& operator<<(std::ostream& out, const Case& c) { return out << c.id; }

}  // namespace hypermatch
