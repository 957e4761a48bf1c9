exports_files(["conformance.sh"])
