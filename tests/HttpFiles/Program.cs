using ResultGen.HttpFiles;

if (args is not [var file, var address])
{
    Console.Error.WriteLine("Give an .http file, and the address of the app that answers it.");
    return 2;
}

var unmet = await HttpFile.Send(file, address);
unmet.ForEach(Console.Error.WriteLine);
return unmet.Count == 0 ? 0 : 1;
