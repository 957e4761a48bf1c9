#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace hypermatch {

// A file could not be opened, read or written.
class IoError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Whoever read standard output has stopped, as `head` does.
class OutputClosed : public IoError {
 public:
  using IoError::IoError;
};

// A file was read, and its content is refused. what() is "FILE:LINE: cause".
class ParseError : public std::runtime_error {
 public:
  ParseError(std::string_view file, std::size_t line, std::string_view cause)
      : std::runtime_error(std::string(file) + ':' + std::to_string(line) + ": " +
                           std::string(cause)) {}
  // The same error, with `more` after its cause.
  ParseError(const ParseError& error, std::string_view more)
      : std::runtime_error(error.what() + std::string(more)) {}
};

// The file has a number past one of the limits, whatever follows it.
class LimitError : public ParseError {
 public:
  using ParseError::ParseError;
};

}  // namespace hypermatch
