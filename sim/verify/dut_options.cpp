#include "verify/dut_options.hpp"

#include "codec/error.hpp"
#include "tools/process.hpp"

namespace texdec::sim {

void DutOptions::declare(Arguments& arguments) {
  arguments.list("--dut", "RTL", files_,
                 "Check your own design instead: its Verilog or SystemVerilog files");
  arguments.text("--top", "MODULE", top_, "Its top module, which has the ports of a texdec core");
  arguments.repeated("-f,--file-list", "FILE", lists_,
                     "A list of its files, +incdir+ folders and +define+ macros");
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
  if (top_.empty()) golden::fail("--dut needs --top MODULE");
  tb::Design design{.top = top_,
                    .include_folders = {include_folders_.begin(), include_folders_.end()},
                    .defines = defines_,
                    .parameters = parameters_};
  for (const std::string& list : lists_) design.add_file_list(list);
  design.files.insert(design.files.end(), files_.begin(), files_.end());
  return design;
}

std::string DutOptions::flags() const {
  std::string text;
  const auto add = [&](const char* option, const std::vector<std::string>& words) {
    for (const std::string& word : words)
      text += fmt::format(" {} {}", option, tb::shell_word(word));
  };
  add("--dut", files_);
  add("-f", lists_);
  if (!top_.empty()) add("--top", {top_});
  add("-I", include_folders_);
  add("-D", defines_);
  add("-G", parameters_);
  add("--plusarg", plusargs_);
  return text;
}

}  // namespace texdec::sim
