namespace ResultGen.Wire;

public partial class WireController : Actions;
