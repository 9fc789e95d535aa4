// texdec_bench [Google Benchmark's options] [TEXTURE_TO_DECODE...] [--encode TEXTURE...]
// texdec_bench --draw FORMAT BLOCKS FILE
#include <algorithm>

#include "sim/benchmarks/benchmarks.hpp"

int main(int count, char** words) {
  try {
    if (count == 5 && words[1] == std::string("--draw")) {
      texdec::bench::write_legal_blocks(words[2], std::stoul(words[3]), words[4]);
      return 0;
    }
    benchmark::Initialize(&count, words);
    char** end = words + count;
    char** divider = std::find(words + 1, end, std::string("--encode"));
    texdec::bench::register_decoding({words + 1, divider});
    if (divider != end) texdec::bench::register_encoding({divider + 1, end});
    texdec::bench::register_simulation();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
