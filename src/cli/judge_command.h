#pragma once

#include <optional>
#include <string>

#include "src/cli/command.h"
#include "src/cli/instance_input.h"
#include "src/io/text_out.h"
#include "src/model/answer.h"

namespace hypermatch {

// A command that judges one file against an instance, and prints the verdict.
class JudgeCommand : public Command {
 public:
  Exit Run() final;
  std::string Undecided(const std::string& reason) const final;

 protected:
  // Declares the instance, the file under this name, and --json.
  void DeclareJudged(Flags& flags, const std::string& name, const std::string& help);
  // Reads a third file. Refuses `-` if one of the other two is standard input.
  Source ReadAnother(const std::string& path) const;

  std::optional<Epsilon> epsilon_;
  bool json_ = false;
  // What Judge adds to the verdict, in the form that is printed.
  std::string comments_;
  JsonFields fields_;

 private:
  // A ParseError rejects the file.
  virtual Verdict Judge(Instance& instance, Source file, Epsilon epsilon) = 0;
  std::string Format(const Verdict& verdict) const;

  InstanceInput input_;
  std::string path_;
};

}  // namespace hypermatch
