function mpc = three_units
%THREE_UNITS  Three generators in service, and a fourth that is not; bus 3 is isolated.
mpc.version = '2';
mpc.baseMVA = 100;

%	bus	type	Pd	Qd	Gs	Bs	area	Vm	Va	baseKV	zone	Vmax	Vmin
mpc.bus = [
	1	3	-25	0	0	0	1	1	0	230	1	1.1	0.9;
	2	1	999.5	80	0.5	0	1	1	0	230	1	1.1	0.9;
	3	4	70	0	0	0	1	1	0	230	1	1.1	0.9;
];

%	bus	Pg	Qg	Qmax	Qmin	Vg	mBase	status	Pmax	Pmin
mpc.gen = [
	1	0	0	Inf	-Inf	1	100	1	450	200;
	1	0	0	99	-99	1	100	1	350	150; % gas
	2	0	0	99	-99	1	100	0	500	-50;
	2	0	0	99	-99	1	100	1	225	100;
];

mpc.branch = [
	1	2	0.01	0.1	0	250	250	250	0	0	1	-360	360;
];

%	model	startup	shutdown	n	c2	c1	c0
mpc.gencost = [
	2	1500	0	3	0.004	5.3	500;
	2	2000	0	3	0.006	5.5	400;
	2	0	0	3	0	1	0;
	2	3000	0	3	0.009	5.8	200;
];

mpc.bus_name = { 'North [50%'; 'South'; 'Isle' };
