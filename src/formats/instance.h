#pragma once

#include <string>
#include <vector>

#include "src/model/hypergraph.h"
#include "src/model/names.h"

namespace hypermatch {

struct Instance {
  Hypergraph graph;
  // Valid UTF-8, and different within a side.
  Names names = {};
  // What the user should know about how the file was read: one sentence each, with no newline.
  std::vector<std::string> notes = {};
};

struct ReadOptions {
  std::string format = {};               // native, mtx, dlx, dlx1, xc or hif; empty to detect it
  std::vector<std::string> side_a = {};  // globs over names, for DLX and HIF
  bool transpose = false;                // for Matrix Market
  bool keep_zeros = false;               // for Matrix Market
};

}  // namespace hypermatch
