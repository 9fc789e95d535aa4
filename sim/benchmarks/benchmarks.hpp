// The groups of measurements in the benchmark program.
#pragma once

#include <benchmark/benchmark.h>

#include <string>
#include <vector>

namespace texdec::bench {

/// Of ETC2 or ASTC, with no header.
void write_legal_blocks(const std::string& format_name, std::size_t count, const std::string& file);

/// Each texture's first surface, by the fast and the reference decoder, libsquish, astcenc and
/// memset.
void register_decoding(const std::vector<std::string>& textures);

/// The textures' pictures, by our encoder and by libsquish's cluster fit, each on one thread.
void register_encoding(const std::vector<std::string>& textures);

/// Each core's model against its own Verilated RTL, alone and in the SystemC testbench.
void register_simulation();

}  // namespace texdec::bench
