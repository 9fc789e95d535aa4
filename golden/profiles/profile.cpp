#include "golden/profiles/profile.hpp"

#include "golden/io/error.hpp"
#include "golden/io/lower_case.hpp"
#include "golden/profiles/amd.hpp"
#include "golden/profiles/d3d9.hpp"
#include "golden/profiles/intel.hpp"
#include "golden/profiles/khronos.hpp"
#include "golden/profiles/nvidia.hpp"
#include "golden/profiles/truncate.hpp"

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
