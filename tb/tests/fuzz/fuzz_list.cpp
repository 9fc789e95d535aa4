// A simulator's file list. The names "." and "/" exist, so lists can get past their files.
#include "golden/io/error.hpp"
#include "tb/design/file_list.hpp"
#include "tb/tests/fuzz/fuzzer.hpp"

void texdec::tb::exercise(golden::ByteView input) {
  setenv("A", "+define+B .", 0);
  setenv("E", "", 0);
  Design design{"top"};
  try {
    add_file_list(design, as_file(input),
                  input.size() % 2 == 0 ? ListPaths::from_current_folder : ListPaths::from_the_list,
                  [](const std::string&) {});
  } catch (const golden::Error&) {
    return;
  }
}
