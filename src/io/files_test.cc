// Reading and writing the file system.
#include <fcntl.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

#include "src/io/output.h"
#include "src/io/source.h"
#include "src/io/test_util.h"

namespace hypermatch {
namespace {

using testing::HasSubstr;

class Files : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_NE(mkdtemp(folder_.data()), nullptr);
    path_ = folder_ + "/file";
  }
  static std::string Read(const std::string& path) { return ReadSource(path).bytes; }

  std::string folder_ = testing::TempDir() + "/filesXXXXXX";
  std::string path_;
};

TEST_F(Files, AFileChangesOnlyAtCommitAndKeepsItsMode) {
  WriteFile(path_, "old");
  ASSERT_EQ(chmod(path_.c_str(), 0640), 0);
  const std::string large(5 << 20, 'x');
  OutputFile file(path_);
  file.Write("<");
  file.Write(large);
  file.Write(">");
  EXPECT_EQ(Read(path_), "old");
  file.Commit();
  EXPECT_TRUE(Read(path_) == '<' + large + '>');
  struct stat status {};
  ASSERT_EQ(stat(path_.c_str(), &status), 0);
  EXPECT_EQ(status.st_mode & 0777, 0640);
}

TEST_F(Files, AnAbandonedFileLeavesNothing) {
  OutputFile(path_).Write(std::string(1 << 17, 'x'));
  EXPECT_EQ(rmdir(folder_.c_str()), 0);
}

TEST_F(Files, AFailedCommitLeavesNothing) {
  {
    OutputFile file(path_);
    ASSERT_EQ(mkdir(path_.c_str(), 0700), 0);
    EXPECT_THROW(file.Commit(), IoError);
  }
  EXPECT_EQ(rmdir(path_.c_str()), 0);
  EXPECT_EQ(rmdir(folder_.c_str()), 0);
}

TEST_F(Files, ALinkIsWrittenThroughEvenIfItDangles) {
  const std::string link = folder_ + "/link";
  ASSERT_EQ(symlink("file", link.c_str()), 0);
  for (const char* text : {"first", "second"}) {
    WriteFile(link, text);
    EXPECT_EQ(Read(path_), text);
  }
}

TEST_F(Files, APipeIsWrittenInPlace) {
  ASSERT_EQ(mkfifo(path_.c_str(), 0600), 0);
  const int reader = open(path_.c_str(), O_RDONLY | O_NONBLOCK);
  WriteFile(path_, "x");
  char byte = 0;
  EXPECT_EQ(read(reader, &byte, 1), 1);
  EXPECT_EQ(byte, 'x');
  close(reader);
}

TEST_F(Files, AnOpenDescriptorIsAppendedTo) {
  WriteFile(path_, "old ");
  const int descriptor = open(path_.c_str(), O_WRONLY | O_APPEND);
  WriteFile("/dev/fd/" + std::to_string(descriptor), "new");
  close(descriptor);
  EXPECT_EQ(Read(path_), "old new");
}

TEST_F(Files, FailuresNameTheFileAndTheCause) {
  EXPECT_THAT(Refusal<IoError>([&] { Read(path_); }), HasSubstr(path_ + ": No such file"));
  EXPECT_THAT(Refusal<IoError>([&] { Read(folder_); }), HasSubstr("Is a directory"));
  EXPECT_THAT(Refusal<IoError>([&] { WriteFile(folder_, ""); }), HasSubstr("Is a directory"));
  EXPECT_THAT(Refusal<IoError>([&] { WriteFile(path_ + "/x", ""); }), HasSubstr("No such file"));
  EXPECT_THAT(Refusal<IoError>([&] { WriteFile("/dev/full", "x"); }), HasSubstr("No space left"));
}

// Keeps the targets in working order between runs of tools/fuzz, and what they found fixed.
}  // namespace
}  // namespace hypermatch
