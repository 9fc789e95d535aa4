#include "sim/commands/commands.hpp"

int main(int count, char** words) {
  using namespace texdec::sim;
  return dispatch(
      "texdec",
      "A texture unit and its BCn (DXT) decoder as hardware IP, with its golden codec and "
      "testbench.",
      {{"verify", "Check the model and the RTL, or your own RTL, against the golden codec",
        verify_command},
       {"map", "Work out how your own RTL is driven, and write that as a port map", map_command},
       {"prove", "Prove a core, or your own RTL, for every block", prove_command},
       {"sample", "Filter a texture at a list of points", sample_command},
       {"render", "Draw a textured floor through the sampler", render_command},
       {"decode", "Decode a texture to PNG, .raw or OpenEXR", decode_command},
       {"encode", "Compress a PNG to BC1 to BC5, as DDS or KTX2", encode_command},
       {"gen", "Write a core's RTL and data sheet", gen_command},
       {"info", "Describe a texture file", info_command},
       {"explain", "Show one block's endpoints, mode, palette, indices and texels",
        explain_command},
       {"synth", "Measure a core's area and clock rate", synth_command},
       {"vectors", "Write $readmemh test vectors and a Verilog bench", vectors_command},
       {"merge", "Join the JSON results of a run's shards", merge_command},
       {"probe", "Write a texture that holds every endpoint pair and index", probe_command},
       {"identify", "Find whose arithmetic decoded a texture", identify_command}},
      count, words);
}
