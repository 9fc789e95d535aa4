// Writes small valid files of every kind, for the fuzzers to start from.
#include "tb/tests/support/file_builders.hpp"

int main(int count, char** arguments) {
  if (count != 2) return 2;
  try {
    int number = 0;
    for (const auto& [kind, file] : texdec::test::files_of_every_kind()) {
      const auto folder = std::filesystem::path(arguments[1]) / kind;
      texdec::golden::make_folder(folder);
      texdec::golden::write_file(folder / ("seed" + std::to_string(number++)), file);
    }
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
  return 0;
}
