#pragma once

#include <string>
#include <vector>

namespace nesconform {

/// Throws Error if two of a command's files are one, so that no output replaces another or an
/// input. Empty names are flags that were not given.
void requireDistinctFiles(const std::vector<std::string>& files);

}  // namespace nesconform
