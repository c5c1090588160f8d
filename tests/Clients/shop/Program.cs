// Calls the running API through the clients that Kiota and NSwag generated from one of its documents.
await KiotaCalls.RunAsync(args[0]);
Console.WriteLine("Kiota: every response has its typed value");

await NSwagCalls.RunAsync(args[0]);
Console.WriteLine("NSwag: every response has its typed value");

await NSwagCalls.RunOnItsOwnDocumentAsync(args[0]);
Console.WriteLine("NSwag, from its own document: a download, a null and field errors arrive");
