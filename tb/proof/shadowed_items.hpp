// Finds an item of a unique or parallel case that only matches together with an earlier one.
//
// Yosys drops such an item before the case becomes gates, but another synthesiser may combine it
// with the earlier one. The gates would then prove a design that is not the one that gets built.
#pragma once

#include "tb/proof/source_places.hpp"

namespace texdec::tb {

/// `netlist` is Yosys's text of a design that still has its processes. Throws golden::Error.
void refuse_shadowed_items(const std::string& netlist, const SourcePlaces& places);

}  // namespace texdec::tb
