#pragma once

#include <string>

#include "src/io/errors.h"

namespace hypermatch {

// A file that must be refused, and part of the message. The file is called "f".
struct BadFile {
  std::string text;
  std::string message;
};

// The message of the `Error` that `read` throws.
template <class Error = ParseError, class Read>
std::string Refusal(Read read) {
  try {
    read();
  } catch (const Error& error) {
    return error.what();
  }
  return "(accepted)";
}

}  // namespace hypermatch
