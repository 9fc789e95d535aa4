// The words by which designers name a decoder's ports.
#pragma once

#include "tb/portmap/port_names.hpp"

namespace texdec::tb::words {

inline constexpr std::string_view
    kClock = "clk clock ck aclk hclk pclk iclk clki sysclk cp",
    kEnable = "en enable ena ce cke clken enb active",
    kReset =
        "rst reset rstn resetn areset aresetn arst arstn srst srstn hresetn presetn rstb resetb "
        "nrst nreset irst",
    kClear = "clr clrn clear flush init res abort",
    kValid = "valid vld tvalid val dv stb strobe ivalid ovalid vin vout",
    kStart = "start go kick trigger trig load begin run",
    kDone = "done finished finish complete ok", kReady = "ready rdy tready iready oready",
    kAccept = "ack accept take pop idle gnt", kBusy = "busy",
    kStall = "stall full wait hold waitrequest backpressure",
    kBlock = "block blk data tdata compressed bits word din payload",
    kFormat = "format fmt mode type kind codec bc dxt",
    kIndex = "texel idx index pixel pix px sel pos position", kX = "x col column u s tx",
    kY = "y row v t ty",
    kSideband = "tag id tid last tlast addr address dest keep tkeep strb error err",
    kLast = "last tlast eop",
    kTag = "tag id tid user tuser meta sideband dest tdest ctx context addr address",
    kStatus = "busy idle empty active",
    kOption =
        "sign signed snorm srgb swizzle premul premult premultiplied opaque alpha punch select lod",
    kTestOnly = "test scan debug dbg dft bist unused spare reserved rsvd",
    // Tagged reordering, a memory port and credits, none of which a map can describe.
    kOtherProtocol = "tag id tid addr address mem memory rd read credit credits grant gnt",
    kAlpha = "alpha opaque", kTransparent = "transparent transp punch";

}  // namespace texdec::tb::words
