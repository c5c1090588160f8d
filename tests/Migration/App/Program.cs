Console.Write(Shop.Probe.Run());
