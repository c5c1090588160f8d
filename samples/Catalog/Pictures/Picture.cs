using System.Security.Cryptography;

namespace Catalog.Pictures;

public sealed record Picture(string MediaType, byte[] Bytes)
{
    public string Tag => Convert.ToHexStringLower(SHA256.HashData(Bytes), 0, 8);
}
