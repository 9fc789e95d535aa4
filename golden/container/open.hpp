// Opens a texture file. Its first bytes decide what it is; its name never does.
#pragma once

#include "golden/container/dump.hpp"

namespace texdec::golden {

bool has_texture_magic(ByteView start);

/// Throws Error, or NotBcn for a valid file of another format.
Texture parse_texture(Bytes file);

/// As parse_texture, with the file's name in every error.
Texture open_texture(const std::filesystem::path& path);

/// Takes ASTC blocks for another kind of the same footprint: astc, astc_srgb, astc_hdr, or a whole
/// name.
void reinterpret_astc(Texture& texture, std::string_view name);

/// As parse_dump, with the file's name in every error.
Texture open_dump(const std::filesystem::path& path, const DumpLayout& layout);

}  // namespace texdec::golden
