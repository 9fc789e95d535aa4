// The public name of the configuration.
#pragma once

#include "config/config.hpp"
