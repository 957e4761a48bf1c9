// What the pictures share: safe labels, colours and the frame of a Graphviz file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "src/model/answer.h"

namespace hypermatch::dot {

// From the Okabe-Ito palette, which colour-blind readers can tell apart. Shapes differ as well.
inline constexpr std::string_view kGreen = "#009E73";
inline constexpr std::string_view kPaleGreen = "#BFE7DC";
inline constexpr std::string_view kRed = "#D55E00";
inline constexpr std::string_view kPaleOrange = "#F9E0B0";
inline constexpr std::string_view kPaleBlue = "#CCE8F8";

// A quoted DOT string that shows these lines as they are, whatever bytes they hold. A very long
// line is cut short.
std::string Label(const std::vector<std::string>& lines);

// The text above a picture. It is red unless what is drawn was verified.
struct Caption {
  std::vector<std::string> sentences = {};
  bool warns = false;

  void AddVerdict(std::string_view subject, const Verdict& verdict);
};

// A whole file around `body`, which is statements.
std::string Digraph(const Caption& caption, std::string_view body);

}  // namespace hypermatch::dot
