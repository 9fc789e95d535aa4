#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "sim/campaign/subject.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"

namespace texdec::sim {
namespace {

struct Map {
  DutOptions dut;
  std::string output;

  void declare(Arguments& arguments) {
    dut.declare(arguments, "The design");
    arguments.text("-o,--output", "FILE", output, "Write the map there, not to standard output");
    arguments.examples({"texdec map --dut decoder.sv --top decoder -o decoder.toml",
                        "texdec verify --dut decoder.sv --top decoder --map decoder.toml"});
  }

  [[nodiscard]] int run() const {
    const auto design = dut.design();
    if (!design) golden::fail("name a design with --dut RTL... --top MODULE");
    const Subject subject = users_subject(*design, dut, {});
    for (const std::filesystem::path& source : subject.library.sources())
      check_distinct(source, output);
    if (output.empty()) {
      print_result(map_file_text(subject));
    } else {
      golden::write_file(output, map_file_text(subject));
      print_result(fmt::format("{}: the map of {}, with {}\n", printable(output),
                               printable(design->top), tb::format_list(subject.map.formats)));
    }
    return kDone;
  }
};

}  // namespace

Action map_command(Arguments& arguments) { return make_action<Map>(arguments); }

}  // namespace texdec::sim
