#include "sim/cli/dut_options.hpp"

#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "tb/design/source_units.hpp"
#include "tb/design/vhdl.hpp"
#include "tb/process/process.hpp"

namespace texdec::sim {

void DutOptions::declare(Arguments& arguments, const std::string& purpose, bool drives_it) {
  arguments.list("--dut", "RTL", files_, purpose + ": its Verilog, SystemVerilog or VHDL files");
  arguments.text("--top", "MODULE", top_, "Its top module or entity");
  if (drives_it)
    arguments.text("--map", "FILE", map_file_,
                   "Its port map (default: worked out from the design)");
  arguments.each(
      "-f,--file-list", "FILE",
      [this](const std::string& list) {
        lists_.emplace_back(list, tb::ListPaths::from_current_folder);
      },
      "A simulator's list of its files and options, with paths from the current folder");
  arguments.each(
      "-F", "FILE",
      [this](const std::string& list) { lists_.emplace_back(list, tb::ListPaths::from_the_list); },
      "Such a list with paths from its own folder");
  arguments.repeated("-I,--include", "DIR", include_folders_, "A folder for its `include files");
  arguments.repeated("-D,--define", "NAME[=VALUE]", defines_, "A macro for it");
  arguments.repeated("-G,--parameter", "NAME=VALUE", parameters_, "A parameter of its top module");
  arguments.repeated("--plusarg", "+NAME=VALUE", plusargs_, "An argument for its $value$plusargs");
}

std::optional<tb::Design> DutOptions::design() const {
  if (files_.empty() && lists_.empty()) {
    if (!flags().empty())
      golden::fail("{} describes your own design: name its files with --dut or -f",
                   flags().substr(1));
    return std::nullopt;
  }
  tb::Design design{.top = top_, .folders = {include_folders_.begin(), include_folders_.end()}};
  for (const std::string& define : defines_) design.options.push_back("-D" + define);
  for (const auto& [list, paths] : lists_) add_file_list(design, list, paths, print_note);
  design.files.insert(design.files.end(), files_.begin(), files_.end());
  design.parameters.insert(design.parameters.end(), parameters_.begin(), parameters_.end());
  if (design.top.empty()) golden::fail("--dut needs --top MODULE");
  try {
    return through_ghdl(design);
  } catch (const golden::Error&) {
    tb::refuse_encrypted(design.top, design.files, true);
    throw;
  }
}

std::string DutOptions::flags() const {
  std::string text;
  const auto add = [&](const char* option, const std::vector<std::string>& words) {
    for (const std::string& word : words)
      text += fmt::format(" {} {}", option, tb::shell_word(word));
  };
  add("--dut", files_);
  for (const auto& [list, paths] : lists_)
    add(paths == tb::ListPaths::from_the_list ? "-F" : "-f", {list});
  if (!top_.empty()) add("--top", {top_});
  if (!map_file_.empty()) add("--map", {map_file_});
  add("-I", include_folders_);
  add("-D", defines_);
  add("-G", parameters_);
  add("--plusarg", plusargs_);
  return text;
}

}  // namespace texdec::sim
