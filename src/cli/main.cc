#include <fcntl.h>

#include <csignal>
#include <exception>
#include <new>
#include <stdexcept>
#include <vector>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/io/errors.h"
#include "src/io/output.h"
#include "src/system/system.h"

namespace hypermatch {
namespace {

std::vector<NamedCommand> AllCommands(const char* program) {
  std::vector<NamedCommand> all;
  all.push_back({"solve", "Find a perfect matching, or a certificate", SolveCommand()});
  all.push_back({"check", "Verify an answer", CheckCommand()});
  all.push_back({"replay", "Verify each step of a trace", ReplayCommand()});
  all.push_back({"gen", "Write an instance of a named family", GenCommand()});
  all.push_back(
      {"conform", "Test another solver, and shrink its failures", ConformCommand(program)});
  all.push_back({"draw", "Draw an instance, an answer or a tree as Graphviz DOT", DrawCommand()});
  all.push_back({"convert", "Write an instance in another format", ConvertCommand()});
  return all;
}

Exit Run(int argc, const char* const* argv) {
  const std::vector<NamedCommand> commands = AllCommands(argc > 0 ? argv[0] : "hypermatch");
  Command* command = ParseCommandLine(commands, argc, argv);
  if (command == nullptr) return Exit::kOk;
  try {
    return command->Run();
  } catch (const std::bad_alloc&) {
    // Unwinding has freed the command's data, so there is room to say so.
    WriteStdout(command->Undecided("out of memory"));
    throw;
  }
}

Exit RunAndReport(int argc, const char* const* argv) {
  const auto refuse = [](const std::exception& error) {
    PrintError(error.what());
    return Exit::kUsage;
  };
  try {
    return Run(argc, argv);
  } catch (const std::invalid_argument& error) {
    return refuse(error);
  } catch (const OutputClosed&) {
    return Exit::kUsage;  // `| head` needs no message, but the output is not whole
  } catch (const IoError& error) {
    return refuse(error);
  } catch (const ParseError& error) {
    return refuse(error);
  } catch (const std::bad_alloc&) {
    PrintOutOfMemory();
    return Exit::kUndecided;
  } catch (const std::exception& error) {
    PrintDiagnostic("internal error", error.what());
    return Exit::kInternal;
  }
}

}  // namespace
}  // namespace hypermatch

int main(int argc, char** argv) {
  // A closed standard stream would lend its number to the next file opened. This holds the number,
  // and still fails every read and write.
  for (int stream = 0; stream < 3; ++stream) {
    if (fcntl(stream, F_GETFD) < 0) hypermatch::OpenUselessDescriptor();
  }
  // A closed pipe or a full quota must fail the write, not kill us. Unlike SIG_IGN, a handler is
  // not inherited by the solvers that `conform` starts.
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int) {});
  // Let the solver's arrays reuse the pages of the file's text, and not fault in new ones.
  hypermatch::KeepFreedMemory(32 << 20);
  return static_cast<int>(hypermatch::RunAndReport(argc, argv));
}
