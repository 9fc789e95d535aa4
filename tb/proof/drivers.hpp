// Counts the drivers of each net. Yosys joins the drivers of a net, and so can hide all but one.
#pragma once

#include "golden/io/error.hpp"
#include "tb/proof/source_places.hpp"

namespace texdec::tb {

struct MultipleDrivers : golden::Error {
  using golden::Error::Error;
};

/// Throws MultipleDrivers, which names the net. A variable that several processes use as a
/// temporary, such as a loop's counter, is allowed and loses its drivers. `continuous` is the
/// netlist from before its processes were turned into cells.
void require_single_drivers(const rtlil::Netlist& netlist, const rtlil::Netlist& continuous,
                            rtlil::Module& module, const SourcePlaces& places);

/// Whether only processes assign to the wire.
bool is_procedural(const rtlil::Netlist& continuous, const rtlil::Module& module, int wire);

/// For each wire that has any, the bits that nothing drives.
std::vector<rtlil::Bits> undriven_bits(const rtlil::Netlist& netlist, const rtlil::Module& module);

}  // namespace texdec::tb
