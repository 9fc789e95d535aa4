// Decimal text as the sampler's numbers. Each throws golden::Error, which names `what`.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace texdec::sim {

double parse_decimal(const std::string& what, std::string_view text);

/// The nearest value with that many fraction bits, as a signed number of `bits`.
std::int32_t parse_fixed(const std::string& what, std::string_view text, int fraction_bits,
                         int bits);

/// A limit of the level of detail in Q8.8, clamped to that range. The graphics APIs say "no limit"
/// with 1000, the greatest float or infinity.
std::int32_t parse_lod_limit(const std::string& what, std::string_view text);

}  // namespace texdec::sim
