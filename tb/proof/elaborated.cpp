#include "tb/proof/elaborated.hpp"

#include "golden/io/files.hpp"
#include "tb/design/synthesis_view.hpp"
#include "tb/design/yosys.hpp"
#include "tb/proof/assertions.hpp"
#include "tb/proof/drivers.hpp"
#include "tb/proof/initial_only.hpp"
#include "tb/proof/select_guards.hpp"
#include "tb/proof/shadowed_items.hpp"

namespace texdec::tb {

std::optional<Elaborated> Elaborated::of(const Design& design, const Deadline& deadline) {
  const Design synthesised = synthesis_view(design);
  std::vector<PlainSource> sources = plain_sources(synthesised);
  for (PlainSource& source : sources) source.text = without_assertions(source.text);
  Labels labels = guard_selects(sources);

  const ScratchFolder folder;
  if (!read_in_yosys(synthesised, sources, folder.path(),
                     "hierarchy -check\nwrite_rtlil continuous.il\nproc -norom -noopt\nchformal "
                     "-remove\nwrite_rtlil design.il",
                     [&] { return deadline.has_passed(); }))
    return std::nullopt;
  rtlil::Netlist netlist = rtlil::parse(golden::read_text(folder / "design.il"));
  const std::string with_processes = golden::read_text(folder / "continuous.il");
  const rtlil::Netlist continuous = rtlil::parse(with_processes);
  const SourcePlaces places(sources, golden::read_text(folder / "read.log"));
  for (rtlil::Module& module : netlist.modules)
    require_single_drivers(netlist, continuous, module, places);
  refuse_shadowed_items(with_processes, places);
  const std::set<std::string> initialised = initialised_names(sources);
  for (rtlil::Module& module : netlist.modules) {
    hold_initial_values(continuous, module, initialised);
    if (!module.is_blackbox) free_undefined_values(netlist, module, places, labels);
  }
  return Elaborated{design.top, rtlil::print(netlist), std::move(labels)};
}

}  // namespace texdec::tb
