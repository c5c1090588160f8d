# A 1 GB body, relayed or downloaded, a million items or events, and a million distinct Accept headers leave memory flat in both hosts.
dotnet run --project benchmarks -c Release --no-build -- memory
