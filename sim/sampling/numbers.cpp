#include "sim/sampling/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "golden/io/error.hpp"

namespace texdec::sim {
namespace {

double parse_double(const std::string& what, std::string_view text, bool may_be_infinite) {
  const bool has_plus = text.starts_with('+') && !text.starts_with("+-");
  const std::string_view digits = text.substr(has_plus ? 1 : 0);
  double value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error != std::errc() || end != digits.data() + digits.size() || std::isnan(value) ||
      (std::isinf(value) && !may_be_infinite))
    golden::fail("{} is '{}', which is no decimal number", what, text);
  return value;
}

}  // namespace

double parse_decimal(const std::string& what, std::string_view text) {
  return parse_double(what, text, false);
}

std::int32_t parse_fixed(const std::string& what, std::string_view text, int fraction_bits,
                         int bits) {
  const double scaled = std::round(std::ldexp(parse_decimal(what, text), fraction_bits));
  if (scaled < -std::ldexp(1, bits - 1) || scaled >= std::ldexp(1, bits - 1))
    golden::fail("{0} is {1}, but must be from -{2} to just below {2}", what, text,
                 1 << (bits - 1 - fraction_bits));
  return static_cast<std::int32_t>(scaled);
}

std::int32_t parse_lod_limit(const std::string& what, std::string_view text) {
  const double scaled = std::round(256 * parse_double(what, text, true));
  return static_cast<std::int32_t>(std::clamp<double>(scaled, INT16_MIN, INT16_MAX));
}

}  // namespace texdec::sim
