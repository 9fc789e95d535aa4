// The JSON type and text that all commands share.
#pragma once

#include <nlohmann/json.hpp>

#include "golden/io/printable.hpp"

namespace texdec::sim {

using Json = nlohmann::ordered_json;

/// Bytes of a name that are not UTF-8 become U+FFFD, so that the text is always valid JSON.
inline std::string json_text(const Json& json) {
  return golden::printable_json(json.dump(2, ' ', false, Json::error_handler_t::replace)) + "\n";
}

}  // namespace texdec::sim
