namespace ResultGen.Wire;

public partial class WireController : Actions
{
    /// <summary>Sends any union that a test has made.</summary>
    public IResult Echo(string result) => (IResult)Handover[result];
}
