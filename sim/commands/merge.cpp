#include <map>

#include "golden/io/error.hpp"
#include "sim/commands/commands.hpp"
#include "sim/reports/verdict.hpp"

namespace texdec::sim {
namespace {

struct Merge {
  std::vector<std::string> files;
  OutputOptions output_options;

  void declare(Arguments& arguments) {
    arguments.list("results", "JSON", files,
                   "The output of 'texdec verify --shard I/N --json', once for each I", true);
    output_options.declare(arguments);
    arguments.examples({"texdec merge results/shard-*.json --junit results.xml"});
  }

  int run() {
    return output_options.with_error_result([this] { return merge(); });
  }

  int merge() {
    Verdict whole = read_verdict(files[0]);
    const std::uint64_t count = whole.shard.count;
    std::map<std::uint64_t, std::string> seen{{whole.shard.index, files[0]}};
    for (const std::string& file : std::span(files).subspan(1)) {
      const Verdict part = read_verdict(file);
      if (part.identity != whole.identity || part.shard.count != count || part.seed != whole.seed) {
        golden::fail(
            "{}: a foreign shard: its stimulus, seed, design or number of shards differs from that "
            "of {}",
            file, files[0]);
      }
      if (const auto [place, is_new] = seen.emplace(part.shard.index, file); !is_new)
        golden::fail("{}: shard {}/{} is repeated: {} has it too", file, part.shard.index, count,
                     place->second);
      whole.merge(part);
    }
    for (std::uint64_t index = 0; index < count; ++index) {
      if (!seen.contains(index))
        golden::fail("shard {}/{} is missing; {} of {} are there", index, count, seen.size(),
                     count);
    }
    whole.shard = {};
    whole.command = command_line();
    return output_options.report(whole);
  }
};

}  // namespace

Action merge_command(Arguments& arguments) { return make_action<Merge>(arguments); }

}  // namespace texdec::sim
