#!/usr/bin/python3
"""snippets.py PAGE...: prints the C++ of these pages as one source file.

A block that includes a header or defines a function stands at namespace scope, where the later
blocks of its page see it. Any other is the body of a function, as is an assertion in running text.
"""

import re
import sys
from pathlib import Path

SNIPPET = re.compile(r"^```cpp\n(?P<block>.*?)^```|`(?P<inline>EXPECT_TRUE\([^`]*;)`", re.M | re.S)
DEFINES = re.compile(r"^([A-Z_]+|[\w:<>]+ [A-Z]\w*)\([^;]*\{$|^HYPERMATCH_|^#include", re.M)

includes = ["#include <hypermatch/gtest.h>", "#include <iostream>"]
code = ["hypermatch::Answer Mine(const hypermatch::Hypergraph&, hypermatch::Epsilon);"]
for number, page in enumerate(sys.argv[1:]):
    text = Path(page).read_text()
    code.append(f"namespace page{number} {{")
    for found in SNIPPET.finditer(text):
        snippet = found[found.lastgroup]
        line = text.count("\n", 0, found.start(found.lastgroup)) + 1
        includes += re.findall(r"^#include .*", snippet, re.M)
        body = f'#line {line} "{page}"\n' + re.sub(r"^#include .*", "", snippet, flags=re.M)
        is_body = found["inline"] or not DEFINES.search(snippet)
        code.append(f"void Line{line}() {{\n{body}\n}}" if is_body else body)
    code.append("}")
if not any("#line" in part for part in code):
    sys.exit("the manual has no C++")
print("\n".join(includes + code))
