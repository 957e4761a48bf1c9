#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/cli/instance_input.h"
#include "src/exact/export/cnf.h"
#include "src/exact/export/lp.h"
#include "src/formats/answer.h"
#include "src/formats/foreign/dlx.h"
#include "src/formats/foreign/hif.h"
#include "src/formats/labels.h"
#include "src/formats/native.h"
#include "src/io/output.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

using Notes = std::vector<std::string>;
using Writer = Notes (*)(const Instance&, const TextSink&);

constexpr char kFormats[] = "native, dlx, hif, cnf or lp";

// The native format has only numbers, so comments say which name each one had.
Notes WriteNativeWithNames(const Instance& instance, const TextSink& out) {
  ListNames(instance.names, "c A ", "c B ", out);
  out(WriteNative(instance.graph));
  return {};
}

template <void (*write)(const Hypergraph&, const TextSink&)>
Notes WriteGraph(const Instance& instance, const TextSink& out) {
  write(instance.graph, out);
  return {};
}

Writer FindWriter(const std::string& format) {
  if (IsKeyword(format, "native")) return WriteNativeWithNames;
  if (IsKeyword(format, "dlx")) return WriteDlx;
  if (IsKeyword(format, "hif")) return WriteHif;
  if (IsKeyword(format, "cnf")) return WriteGraph<WriteCnf>;
  if (IsKeyword(format, "lp")) return WriteGraph<WriteLp>;
  throw std::invalid_argument(
      format.empty() ? fmt::format("convert needs --to with {}", kFormats)
                     : fmt::format("--to must be {}, not {}", kFormats, Quoted(format)));
}

class ConvertCli : public Command {
 public:
  void Declare(Flags& flags) override {
    input_.Declare(flags);
    flags.Option("--to", "FORMAT", format_, fmt::format("Required: {}", kFormats));
    flags.Option("-o,--out", "FILE", out_path_, "Write to this file (default: standard output)");
    flags.Switch("--short-names", short_names_,
                 "With dlx: call the items a1, b1..., which Knuth's programs accept");
    flags.Switch("--plain", plain_, "With cnf: only clauses that restate the definition");
    flags.Option("--answer", "FILE", answer_path_,
                 "With native: write this answer instead, in the numbers of that instance");
    flags.Footer(
        "CNF and LP ask whether there is a perfect matching. Their variable N is edge N, as\n"
        "`--to native` lists the edges.");
  }

  Exit Run() override {
    Writer write = FindWriter(format_);
    if (short_names_) {
      RequireFormat("--short-names", "dlx");
      write = WriteShortDlx;
    }
    if (plain_) {
      RequireFormat("--plain", "cnf");
      write = WriteGraph<WritePlainCnf>;
    }
    if (out_path_ != "-") input_.RequireOtherFile(out_path_);
    if (!answer_path_.empty()) return ConvertAnswer();
    const Instance instance = input_.Load();
    OutputFile file(out_path_);
    const Notes notes = write(instance, [&](std::string_view text) { file.Write(text); });
    file.Commit();
    for (const std::string& note : notes) PrintNote(note);
    return Exit::kOk;
  }

 private:
  // It judges nothing, but an answer that cannot be read is a wrong one, as it is for `check`.
  Exit ConvertAnswer() {
    RequireFormat("--answer", "native");
    Source source = input_.ReadCompanion(answer_path_);
    const Instance instance = input_.Load();
    Answer answer;
    try {
      answer = ReadAnswer(std::move(source), instance.names);
    } catch (const ParseError& error) {
      PrintError(error.what());
      return Exit::kWrong;
    }
    OutputFile file(out_path_);
    file.Write(WriteAnswer(answer));
    file.Commit();
    return Exit::kOk;
  }

  void RequireFormat(std::string_view flag, std::string_view format) const {
    if (IsKeyword(format_, format)) return;
    throw std::invalid_argument(fmt::format("{} goes only with --to {}", flag, format));
  }

  InstanceInput input_;
  std::string format_;
  std::string answer_path_;
  std::string out_path_ = "-";
  bool short_names_ = false;
  bool plain_ = false;
};

}  // namespace

std::unique_ptr<Command> ConvertCommand() { return std::make_unique<ConvertCli>(); }

}  // namespace hypermatch
