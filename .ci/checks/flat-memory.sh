# A 1 GB relayed body, a million-item sequence and a million distinct Accept headers leave memory flat in both hosts.
dotnet run --project benchmarks -c Release --no-build -- memory
