#include "src/oracle/runners/process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <thread>
#include <utility>

#include "src/io/clock.h"
#include "src/io/printable.h"
#include "src/io/scanner.h"
#include "src/oracle/runners/interrupt.h"
#include "src/oracle/runners/solver_clock.h"

namespace hypermatch {
namespace {

// The clock, the watched file and interrupts are looked at this often.
constexpr std::chrono::microseconds kLongestWait(10'000);
constexpr std::chrono::microseconds kShortestWait(50);
// After the program exits, a filter such as `tee` may be idle this long before we stop listening.
constexpr double kGraceSeconds = 0.05;
// Of standard error, this much of the start and as much of the end is kept.
constexpr std::size_t kKeptErrBytes = 32'000;

void SetNonBlocking(const Descriptor& end) {
  if (fcntl(end.get(), F_SETFL, O_NONBLOCK) != 0) SystemFailed("set up a pipe");
}

bool IsEndLine(std::string_view line) {
  constexpr std::string_view kBlank = " \t";
  line.remove_prefix(std::min(line.find_first_not_of(kBlank), line.size()));
  return IsKeyword(line.substr(0, line.find_last_not_of(kBlank) + 1), "end");
}

// `#!/usr/bin/env missing` and a missing shared library fail only after a successful exec, each
// with a code and a line of its own.
void RequireStarted(const std::string& program, const Finished& run) {
  if (run.ending != Ending::kExited || (run.code != 126 && run.code != 127)) return;
  const std::string_view line = std::string_view(run.err).substr(0, run.err.find('\n'));
  const bool from_launcher =
      line.starts_with("env: ") || line.starts_with("/usr/bin/env: ") ||
      line.find(": error while loading shared libraries: ") != std::string_view::npos;
  if (from_launcher && run.out.empty()) {
    throw std::invalid_argument(
        fmt::format("cannot start '{}': {}", program, Printable(line, /*keep_lines=*/false)));
  }
}

}  // namespace

bool Process::Capture::ReadSome() {
  if (!open()) return false;
  std::array<char, 1 << 16> buffer;
  const ssize_t count = read(pipe.read_end.get(), buffer.data(), buffer.size());
  if (count < 0 && errno != EAGAIN && errno != EINTR) SystemFailed("read the solver's output");
  if (count == 0) pipe.read_end.Reset();
  if (count <= 0) return false;
  bytes.append(buffer.data(), static_cast<std::size_t>(count));
  total += static_cast<std::size_t>(count);
  return true;
}

Process::Process(Launch launch, const Witness& witness) : launch_(std::move(launch)) {
  ThrowIfInterrupted();
  if (launch_.input_path.empty()) {
    SetNonBlocking(in_.write_end);
  } else {
    in_.write_end.Reset();
    in_.read_end.Reset(open(launch_.input_path.c_str(), O_RDONLY | O_CLOEXEC));
    if (in_.read_end.get() < 0) SystemFailed("open the solver's input");
  }
  SetNonBlocking(out_.pipe.read_end);
  SetNonBlocking(err_.pipe.read_end);
  const std::array standard = {in_.read_end.get(), out_.pipe.write_end.get(),
                               err_.pipe.write_end.get()};
  group_.emplace(Spawn(launch_.words, launch_.environment, standard), witness);
  out_.pipe.write_end.Reset();
  err_.pipe.write_end.Reset();
}

Finished Process::Exchange(std::string_view input, double timeout) {
  input_.erase(0, std::exchange(sent_, 0));
  input_ += input;
  return Collect(Watch(timeout, /*until_end_line=*/true));
}

Finished Process::Wait(double timeout) { return Collect(Watch(timeout, /*until_end_line=*/false)); }

bool Process::WriteSome() {
  if (sent_ == input_.size()) return false;
  const ssize_t count = write(in_.write_end.get(), input_.data() + sent_, input_.size() - sent_);
  if (count < 0 && errno != EAGAIN && errno != EINTR) SystemFailed("write the solver's input");
  if (count <= 0) return false;
  sent_ += static_cast<std::size_t>(count);
  return true;
}

bool Process::FindEndLine() {
  const std::string_view out = out_.bytes;
  while (scanned_ < out.size()) {
    const std::size_t stop = scanned_++;
    if (out[stop] != '\n' && out[stop] != '\r') continue;
    if (IsEndLine(out.substr(line_start_, stop - line_start_))) return true;
    line_start_ = scanned_;
  }
  return false;
}

std::optional<Ending> Process::Flood() const {
  if (out_.total > launch_.max_bytes) return Ending::kFloodedOut;
  if (err_.total > launch_.max_bytes) return Ending::kFloodedErr;
  struct stat file = {};
  if (!launch_.watched_path.empty() && stat(launch_.watched_path.c_str(), &file) == 0 &&
      static_cast<std::size_t>(file.st_size) > launch_.max_bytes) {
    return Ending::kFloodedFile;
  }
  return std::nullopt;
}

// True if a pipe is ready.
bool Process::Await(std::chrono::microseconds longest) const {
  // With its outputs closed it is about to exit, and poll's milliseconds would slow every case.
  if (!out_.open() && !err_.open()) {
    std::this_thread::sleep_for(longest);
    return false;
  }
  pollfd pipes[] = {{out_.pipe.read_end.get(), POLLIN, 0},
                    {err_.pipe.read_end.get(), POLLIN, 0},
                    {sent_ < input_.size() ? in_.write_end.get() : -1, POLLOUT, 0}};
  const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(longest);
  return poll(pipes, 3, static_cast<int>(milliseconds.count())) > 0;
}

// Sends input and gathers output until the program replies, ends or passes a limit.
Finished Process::Watch(double timeout, bool until_end_line) {
  SolverClock clock([this] { return ActivityOfGroup(group_->leader()); }, Processors());
  const Stopwatch wall;
  std::optional<ExitStatus> status;
  double seconds = 0;  // until it ended
  double idle_then = 0;
  for (auto wait = kShortestWait;; wait = std::min(2 * wait, kLongestWait)) {
    ThrowIfInterrupted();
    // The clock is read before the state, and the state before the pipes, so that a delay in this
    // thread neither makes a time-out nor loses output.
    const double now = clock.At(wall.seconds());
    if (!status) {
      seconds = now;
      idle_then = clock.idle_seconds();
      status = group_->Ended();
    }
    const bool wrote = WriteSome();
    if (!until_end_line && sent_ == input_.size()) in_.write_end.Reset();
    const bool read_out = out_.ReadSome();
    const bool read_err = err_.ReadSome();
    if (err_.bytes.size() > 2 * kKeptErrBytes) {
      err_.bytes.erase(kKeptErrBytes, err_.bytes.size() - 2 * kKeptErrBytes);
    }

    if (const std::optional<Ending> flood = Flood()) return {.ending = *flood, .seconds = seconds};
    if (until_end_line && FindEndLine()) return {.ending = Ending::kReplied, .seconds = seconds};
    const bool quiet = !read_out && !read_err;
    if (!status && now > timeout) return {.ending = Ending::kTimedOut, .seconds = seconds};
    if (status && ((!out_.open() && !err_.open()) || now - seconds > kGraceSeconds + timeout ||
                   (quiet && clock.idle_seconds() - idle_then > kGraceSeconds))) {
      return {.ending = status->signalled ? Ending::kSignalled : Ending::kExited,
              .code = status->code,
              .seconds = seconds};
    }
    if (wrote || !quiet || Await(wait)) wait = kShortestWait;
  }
}

Finished Process::Collect(Finished finished) {
  finished.out = std::exchange(out_.bytes, {});
  const bool lf_of_last_end = std::exchange(after_cr_, false) && finished.out.starts_with('\n');
  if (finished.ending == Ending::kReplied) {
    after_cr_ = finished.out[scanned_ - 1] == '\r';
    // Whatever follows `end` starts the next reply, as it would had it come a moment later.
    out_.bytes = finished.out.substr(scanned_);
    finished.out.resize(line_start_);
  }
  if (lf_of_last_end) finished.out.erase(0, 1);
  if (finished.out.size() > launch_.max_bytes) finished.out.resize(launch_.max_bytes);
  out_.total = out_.bytes.size();
  line_start_ = scanned_ = 0;

  finished.err = std::exchange(err_.bytes, {});
  if (const std::size_t lost = std::exchange(err_.total, 0) - finished.err.size(); lost > 0) {
    finished.err.insert(kKeptErrBytes, fmt::format("\n[{} bytes left out]\n", lost));
  }
  RequireStarted(launch_.words[0], finished);
  return finished;
}

}  // namespace hypermatch
