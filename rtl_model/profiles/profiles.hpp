#pragma once

#include "config/config.hpp"
#include "profiles/amd.hpp"
#include "profiles/d3d9.hpp"
#include "profiles/intel.hpp"
#include "profiles/khronos.hpp"
#include "profiles/nvidia.hpp"
#include "profiles/truncate.hpp"

namespace texdec::model {

/// Calls `function` with a value of the profile's type, which names its Colour and Ramp units.
template <class Function>
auto with_profile(Profile profile, Function function) {
  switch (profile) {
    case Profile::d3d9:
      break;
    case Profile::truncate:
      return function(Truncate{});
    case Profile::khronos:
      return function(Khronos{});
    case Profile::nvidia:
      return function(Nvidia{});
    case Profile::amd:
      return function(Amd{});
    case Profile::intel:
      return function(Intel{});
  }
  return function(D3d9{});
}

/// For memoised(), whose entries depend on it.
template <class D>
UInt<D, 3> profile_key(Profile profile) {
  return UInt<D, 3>::of(static_cast<unsigned>(profile));
}

}  // namespace texdec::model
