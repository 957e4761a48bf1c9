// What --explain prints. It only puts the monitor's values into words.
#pragma once

#include <string>

#include "invariants/monitor.h"
#include "src/io/text_out.h"

namespace hypermatch {

class Explanation {
 public:
  // `monitor` must outlive this, and have seen no step yet.
  Explanation(const Monitor& monitor, bool json) : monitor_(monitor), json_(json) {}

  // Call once the monitor has accepted the step.
  void Observe(const Step& step);
  void NoteAnswerChecked() { answer_checked_ = true; }

  // One of these, as the constructor was told.
  std::string Comments() const;
  JsonFields Fields() const;

 private:
  std::string Reason(const Step& step) const;
  std::string SignatureLine() const;
  JsonFields Checks() const;

  const Monitor& monitor_;
  const bool json_;
  Monitor::Due before_;  // what decided the step
  std::string run_;
  bool answer_checked_ = false;
};

}  // namespace hypermatch
