#pragma once

#include <memory>

#include "src/cli/command.h"

namespace hypermatch {

std::unique_ptr<Command> SolveCommand();
std::unique_ptr<Command> CheckCommand();
std::unique_ptr<Command> ReplayCommand();
std::unique_ptr<Command> GenCommand();
std::unique_ptr<Command> ConformCommand(const char* program);  // as it was called
std::unique_ptr<Command> DrawCommand();
std::unique_ptr<Command> ConvertCommand();

}  // namespace hypermatch
