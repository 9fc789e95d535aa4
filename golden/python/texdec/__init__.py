"""texdec's golden codec.

A texel is (R, G, B, A), each as the bits that the hardware gives: a byte in BC1 to BC3 and BC7,
and else a 16-bit word, which is two's complement in signed formats and a half float in BC6H.
"""

from ._codec import FORMATS, PROFILES, Image, Texel, decode_block, decode_image
from ._library import TexdecError, library
from ._sampler import Sampler
from ._texture import Texture, decode_file

__all__ = [
    "FORMATS",
    "PROFILES",
    "Image",
    "Sampler",
    "TexdecError",
    "Texel",
    "Texture",
    "decode_block",
    "decode_file",
    "decode_image",
]
__version__: str = library.texdec_version().decode()
