# Instances with their canonical answer and trace at epsilon = 1/2, and exact signature values.
filegroup(
    name = "cases",
    srcs = glob(["*.*"]),
    visibility = ["//:__subpackages__"],
)

exports_files(glob(["*.*"]))
