// Opens a texture file. Its first bytes decide what it is; its name never does.
#pragma once

#include "container/texture.hpp"

namespace texdec::golden {

bool has_texture_magic(ByteView start);

/// Throws Error, or NotBcn for a sound file of another format.
Texture parse_texture(Bytes file);

/// As parse_texture, with the file's name in every error.
Texture open_texture(const std::filesystem::path& path);

/// One surface of blocks with no header.
Texture open_headerless(const std::filesystem::path& path, NamedFormat format, Extent extent);

}  // namespace texdec::golden
