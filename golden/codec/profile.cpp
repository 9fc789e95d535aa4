#include "codec/profile.hpp"

#include "codec/error.hpp"
#include "codec/format.hpp"
#include "profiles/amd.hpp"
#include "profiles/d3d9.hpp"
#include "profiles/intel.hpp"
#include "profiles/khronos.hpp"
#include "profiles/nvidia.hpp"
#include "profiles/truncate.hpp"

namespace texdec::golden {

const Arithmetic& arithmetic(Profile profile) {
  static constexpr std::array kTable{kD3d9, kTruncate, kKhronos, kNvidia, kAmd, kIntel};
  return kTable[static_cast<std::size_t>(profile)];
}

Profile parse_profile(std::string_view name) {
  std::string known;
  for (const Profile profile : kProfiles) {
    if (arithmetic(profile).name == lower_case(name)) return profile;
    known += fmt::format("{}{}", known.empty() ? "" : ", ", arithmetic(profile).name);
  }
  fail("unknown profile '{}': choose from {}", name, known);
}

}  // namespace texdec::golden
