/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.simaudit.model.internal.ecore.Aggregation;
import org.simaudit.model.internal.ecore.BelowLimit;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.CorrectionMethod;
import org.simaudit.model.internal.ecore.DataPurpose;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Derivation;
import org.simaudit.model.internal.ecore.InterpolationMode;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.ecore.SpanChoice;
import org.simaudit.model.internal.ecore.StampMeaning;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class PlanPackageImpl extends EPackageImpl implements PlanPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass planEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass datasetEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass comparisonEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass parameterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass remodelConditionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass monitoringVariableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum conditionKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum correctionMethodEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum dataPurposeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum interpolationModeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum derivationEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum stampMeaningEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum belowLimitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum spanChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum aggregationEEnum = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.simaudit.model.internal.ecore.PlanPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private PlanPackageImpl() {
		super(eNS_URI, PlanFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link PlanPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static PlanPackage init() {
		if (isInited) return (PlanPackage)EPackage.Registry.INSTANCE.getEPackage(PlanPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredPlanPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		PlanPackageImpl thePlanPackage = registeredPlanPackage instanceof PlanPackageImpl ? (PlanPackageImpl)registeredPlanPackage : new PlanPackageImpl();

		isInited = true;

		// Create package meta-data objects
		thePlanPackage.createPackageContents();

		// Initialize created meta-data
		thePlanPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		thePlanPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(PlanPackage.eNS_URI, thePlanPackage);
		return thePlanPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlan() {
		return planEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Name() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Threshold() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Correction() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Strict() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Allow() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Notes() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Datasets() {
		return (EReference)planEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Comparisons() {
		return (EReference)planEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Conditions() {
		return (EReference)planEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDataset() {
		return datasetEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Id() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Files() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Where() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Purpose() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Key() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Run() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Time() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Format() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Encoding() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Separator() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Decimal() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_DateFormat() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Missing() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Sheet() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Start() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Zone() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Stamps() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Until() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Below() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Names() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Values() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Units() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Notes() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getComparison() {
		return comparisonEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComparison_Id() {
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComparison_Technique() {
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComparison_Notes() {
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComparison_Parameters() {
		return (EReference)comparisonEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getParameter() {
		return parameterEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Name() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Value() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Notes() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRemodelCondition() {
		return remodelConditionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Name() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Type() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Weight() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Notes() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRemodelCondition_Variables() {
		return (EReference)remodelConditionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMonitoringVariable() {
		return monitoringVariableEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Id() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Name() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Comparison() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_By() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Over() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_When() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Span() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Modulo() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Allow() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Notes() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Parameters() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Systems() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Models() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Inputs() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSource() {
		return sourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSource_Dataset() {
		return (EReference)sourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Series() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Value() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Label() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Missing() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Formula() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Minus() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_When() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Derive() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Unit() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Scale() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Offset() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Shift() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_From() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_To() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Warmup() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Period() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Aggregate() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Statistic() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Interpolation() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Notes() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getConditionKind() {
		return conditionKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCorrectionMethod() {
		return correctionMethodEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDataPurpose() {
		return dataPurposeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getInterpolationMode() {
		return interpolationModeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDerivation() {
		return derivationEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getStampMeaning() {
		return stampMeaningEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getBelowLimit() {
		return belowLimitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getSpanChoice() {
		return spanChoiceEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getAggregation() {
		return aggregationEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PlanFactory getPlanFactory() {
		return (PlanFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		planEClass = createEClass(PLAN);
		createEAttribute(planEClass, PLAN__NAME);
		createEAttribute(planEClass, PLAN__THRESHOLD);
		createEAttribute(planEClass, PLAN__CORRECTION);
		createEAttribute(planEClass, PLAN__STRICT);
		createEAttribute(planEClass, PLAN__ALLOW);
		createEAttribute(planEClass, PLAN__NOTES);
		createEReference(planEClass, PLAN__DATASETS);
		createEReference(planEClass, PLAN__COMPARISONS);
		createEReference(planEClass, PLAN__CONDITIONS);

		datasetEClass = createEClass(DATASET);
		createEAttribute(datasetEClass, DATASET__ID);
		createEAttribute(datasetEClass, DATASET__FILES);
		createEAttribute(datasetEClass, DATASET__WHERE);
		createEAttribute(datasetEClass, DATASET__PURPOSE);
		createEAttribute(datasetEClass, DATASET__KEY);
		createEAttribute(datasetEClass, DATASET__RUN);
		createEAttribute(datasetEClass, DATASET__TIME);
		createEAttribute(datasetEClass, DATASET__FORMAT);
		createEAttribute(datasetEClass, DATASET__ENCODING);
		createEAttribute(datasetEClass, DATASET__SEPARATOR);
		createEAttribute(datasetEClass, DATASET__DECIMAL);
		createEAttribute(datasetEClass, DATASET__DATE_FORMAT);
		createEAttribute(datasetEClass, DATASET__MISSING);
		createEAttribute(datasetEClass, DATASET__SHEET);
		createEAttribute(datasetEClass, DATASET__START);
		createEAttribute(datasetEClass, DATASET__ZONE);
		createEAttribute(datasetEClass, DATASET__STAMPS);
		createEAttribute(datasetEClass, DATASET__UNTIL);
		createEAttribute(datasetEClass, DATASET__BELOW);
		createEAttribute(datasetEClass, DATASET__NAMES);
		createEAttribute(datasetEClass, DATASET__VALUES);
		createEAttribute(datasetEClass, DATASET__UNITS);
		createEAttribute(datasetEClass, DATASET__NOTES);

		comparisonEClass = createEClass(COMPARISON);
		createEAttribute(comparisonEClass, COMPARISON__ID);
		createEAttribute(comparisonEClass, COMPARISON__TECHNIQUE);
		createEAttribute(comparisonEClass, COMPARISON__NOTES);
		createEReference(comparisonEClass, COMPARISON__PARAMETERS);

		parameterEClass = createEClass(PARAMETER);
		createEAttribute(parameterEClass, PARAMETER__NAME);
		createEAttribute(parameterEClass, PARAMETER__VALUE);
		createEAttribute(parameterEClass, PARAMETER__NOTES);

		remodelConditionEClass = createEClass(REMODEL_CONDITION);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__NAME);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__TYPE);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__WEIGHT);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__NOTES);
		createEReference(remodelConditionEClass, REMODEL_CONDITION__VARIABLES);

		monitoringVariableEClass = createEClass(MONITORING_VARIABLE);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__ID);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__NAME);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__COMPARISON);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__BY);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__OVER);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__WHEN);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__SPAN);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__MODULO);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__ALLOW);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__NOTES);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__PARAMETERS);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__SYSTEMS);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__MODELS);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__INPUTS);

		sourceEClass = createEClass(SOURCE);
		createEReference(sourceEClass, SOURCE__DATASET);
		createEAttribute(sourceEClass, SOURCE__SERIES);
		createEAttribute(sourceEClass, SOURCE__VALUE);
		createEAttribute(sourceEClass, SOURCE__LABEL);
		createEAttribute(sourceEClass, SOURCE__MISSING);
		createEAttribute(sourceEClass, SOURCE__FORMULA);
		createEAttribute(sourceEClass, SOURCE__MINUS);
		createEAttribute(sourceEClass, SOURCE__WHEN);
		createEAttribute(sourceEClass, SOURCE__DERIVE);
		createEAttribute(sourceEClass, SOURCE__UNIT);
		createEAttribute(sourceEClass, SOURCE__SCALE);
		createEAttribute(sourceEClass, SOURCE__OFFSET);
		createEAttribute(sourceEClass, SOURCE__SHIFT);
		createEAttribute(sourceEClass, SOURCE__FROM);
		createEAttribute(sourceEClass, SOURCE__TO);
		createEAttribute(sourceEClass, SOURCE__WARMUP);
		createEAttribute(sourceEClass, SOURCE__PERIOD);
		createEAttribute(sourceEClass, SOURCE__AGGREGATE);
		createEAttribute(sourceEClass, SOURCE__STATISTIC);
		createEAttribute(sourceEClass, SOURCE__INTERPOLATION);
		createEAttribute(sourceEClass, SOURCE__NOTES);

		// Create enums
		conditionKindEEnum = createEEnum(CONDITION_KIND);
		correctionMethodEEnum = createEEnum(CORRECTION_METHOD);
		dataPurposeEEnum = createEEnum(DATA_PURPOSE);
		interpolationModeEEnum = createEEnum(INTERPOLATION_MODE);
		derivationEEnum = createEEnum(DERIVATION);
		stampMeaningEEnum = createEEnum(STAMP_MEANING);
		belowLimitEEnum = createEEnum(BELOW_LIMIT);
		spanChoiceEEnum = createEEnum(SPAN_CHOICE);
		aggregationEEnum = createEEnum(AGGREGATION);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes

		// Initialize classes and features; add operations and parameters
		initEClass(planEClass, Plan.class, "Plan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPlan_Name(), ecorePackage.getEString(), "name", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Threshold(), ecorePackage.getEString(), "threshold", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Correction(), this.getCorrectionMethod(), "correction", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Strict(), ecorePackage.getEBoolean(), "strict", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Allow(), ecorePackage.getEString(), "allow", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Datasets(), this.getDataset(), null, "datasets", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Comparisons(), this.getComparison(), null, "comparisons", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Conditions(), this.getRemodelCondition(), null, "conditions", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(datasetEClass, Dataset.class, "Dataset", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDataset_Id(), ecorePackage.getEString(), "id", null, 1, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Files(), ecorePackage.getEString(), "files", null, 1, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Where(), ecorePackage.getEString(), "where", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Purpose(), this.getDataPurpose(), "purpose", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Key(), ecorePackage.getEString(), "key", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Run(), ecorePackage.getEString(), "run", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Time(), ecorePackage.getEString(), "time", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Format(), ecorePackage.getEString(), "format", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Encoding(), ecorePackage.getEString(), "encoding", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Separator(), ecorePackage.getEString(), "separator", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Decimal(), ecorePackage.getEString(), "decimal", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_DateFormat(), ecorePackage.getEString(), "dateFormat", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Missing(), ecorePackage.getEString(), "missing", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Sheet(), ecorePackage.getEString(), "sheet", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Start(), ecorePackage.getEString(), "start", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Zone(), ecorePackage.getEString(), "zone", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Stamps(), this.getStampMeaning(), "stamps", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Until(), ecorePackage.getEString(), "until", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Below(), this.getBelowLimit(), "below", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Names(), ecorePackage.getEString(), "names", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Values(), ecorePackage.getEString(), "values", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Units(), ecorePackage.getEString(), "units", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(comparisonEClass, Comparison.class, "Comparison", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getComparison_Id(), ecorePackage.getEString(), "id", null, 1, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Technique(), ecorePackage.getEString(), "technique", null, 1, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComparison_Parameters(), this.getParameter(), null, "parameters", null, 0, -1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(parameterEClass, Parameter.class, "Parameter", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getParameter_Name(), ecorePackage.getEString(), "name", null, 1, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Value(), ecorePackage.getEString(), "value", null, 1, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(remodelConditionEClass, RemodelCondition.class, "RemodelCondition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRemodelCondition_Name(), ecorePackage.getEString(), "name", null, 1, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRemodelCondition_Type(), this.getConditionKind(), "type", null, 1, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRemodelCondition_Weight(), ecorePackage.getEString(), "weight", null, 0, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRemodelCondition_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRemodelCondition_Variables(), this.getMonitoringVariable(), null, "variables", null, 1, -1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(monitoringVariableEClass, MonitoringVariable.class, "MonitoringVariable", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMonitoringVariable_Id(), ecorePackage.getEString(), "id", null, 1, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Name(), ecorePackage.getEString(), "name", null, 1, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Comparison(), this.getComparison(), null, "comparison", null, 1, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_By(), ecorePackage.getEString(), "by", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Over(), ecorePackage.getEString(), "over", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_When(), ecorePackage.getEString(), "when", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Span(), this.getSpanChoice(), "span", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Modulo(), ecorePackage.getEString(), "modulo", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Allow(), ecorePackage.getEString(), "allow", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Parameters(), this.getParameter(), null, "parameters", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Systems(), this.getSource(), null, "systems", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Models(), this.getSource(), null, "models", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Inputs(), this.getSource(), null, "inputs", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sourceEClass, Source.class, "Source", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSource_Dataset(), this.getDataset(), null, "dataset", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Series(), ecorePackage.getEString(), "series", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Value(), ecorePackage.getEString(), "value", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Label(), ecorePackage.getEString(), "label", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Missing(), ecorePackage.getEString(), "missing", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Formula(), ecorePackage.getEString(), "formula", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Minus(), ecorePackage.getEString(), "minus", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_When(), ecorePackage.getEString(), "when", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Derive(), this.getDerivation(), "derive", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Scale(), ecorePackage.getEString(), "scale", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Offset(), ecorePackage.getEString(), "offset", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Shift(), ecorePackage.getEString(), "shift", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_From(), ecorePackage.getEString(), "from", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_To(), ecorePackage.getEString(), "to", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Warmup(), ecorePackage.getEString(), "warmup", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Period(), ecorePackage.getEString(), "period", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Aggregate(), this.getAggregation(), "aggregate", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Statistic(), ecorePackage.getEString(), "statistic", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Interpolation(), this.getInterpolationMode(), "interpolation", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(conditionKindEEnum, ConditionKind.class, "ConditionKind");
		addEEnumLiteral(conditionKindEEnum, ConditionKind.OR);
		addEEnumLiteral(conditionKindEEnum, ConditionKind.AND);

		initEEnum(correctionMethodEEnum, CorrectionMethod.class, "CorrectionMethod");
		addEEnumLiteral(correctionMethodEEnum, CorrectionMethod.NONE);
		addEEnumLiteral(correctionMethodEEnum, CorrectionMethod.HOLM);

		initEEnum(dataPurposeEEnum, DataPurpose.class, "DataPurpose");
		addEEnumLiteral(dataPurposeEEnum, DataPurpose.CALIBRATION);
		addEEnumLiteral(dataPurposeEEnum, DataPurpose.VALIDATION);

		initEEnum(interpolationModeEEnum, InterpolationMode.class, "InterpolationMode");
		addEEnumLiteral(interpolationModeEEnum, InterpolationMode.HOLD);
		addEEnumLiteral(interpolationModeEEnum, InterpolationMode.LINEAR);

		initEEnum(derivationEEnum, Derivation.class, "Derivation");
		addEEnumLiteral(derivationEEnum, Derivation.GAPS);
		addEEnumLiteral(derivationEEnum, Derivation.AXIS_GAPS);
		addEEnumLiteral(derivationEEnum, Derivation.INCREMENTS);

		initEEnum(stampMeaningEEnum, StampMeaning.class, "StampMeaning");
		addEEnumLiteral(stampMeaningEEnum, StampMeaning.INSTANT);
		addEEnumLiteral(stampMeaningEEnum, StampMeaning.START);
		addEEnumLiteral(stampMeaningEEnum, StampMeaning.END);

		initEEnum(belowLimitEEnum, BelowLimit.class, "BelowLimit");
		addEEnumLiteral(belowLimitEEnum, BelowLimit.HALF);
		addEEnumLiteral(belowLimitEEnum, BelowLimit.ZERO);
		addEEnumLiteral(belowLimitEEnum, BelowLimit.LIMIT);

		initEEnum(spanChoiceEEnum, SpanChoice.class, "SpanChoice");
		addEEnumLiteral(spanChoiceEEnum, SpanChoice.OWN);
		addEEnumLiteral(spanChoiceEEnum, SpanChoice.COMMON);

		initEEnum(aggregationEEnum, Aggregation.class, "Aggregation");
		addEEnumLiteral(aggregationEEnum, Aggregation.SUM);
		addEEnumLiteral(aggregationEEnum, Aggregation.MEAN);
		addEEnumLiteral(aggregationEEnum, Aggregation.MIN);
		addEEnumLiteral(aggregationEEnum, Aggregation.MAX);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
		// http:///org/eclipse/emf/ecore/util/ExtendedMetaData
		createExtendedMetaDataAnnotations();
		// urn:simaudit:attribute
		createUrnsimauditattributeAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (this,
		   source,
		   new String[] {
			   "documentation", "The validation plan. Its core is the schema of Anagnostopoulos and Nikolaidou: a remodel condition has many monitoring variables, which share comparisons."
		   });
		addAnnotation
		  (planEClass,
		   source,
		   new String[] {
			   "documentation", "What must hold for a simulation model to count as agreeing with the real system."
		   });
		addAnnotation
		  (getPlan_Name(),
		   source,
		   new String[] {
			   "documentation", "The title in reports."
		   });
		addAnnotation
		  (getPlan_Threshold(),
		   source,
		   new String[] {
			   "documentation", "The total weight of failing AND variables that is still tolerated. Zero or more, and required once there is an AND condition."
		   });
		addAnnotation
		  (getPlan_Correction(),
		   source,
		   new String[] {
			   "documentation", "The correction for running many tests at once."
		   });
		addAnnotation
		  (getPlan_Strict(),
		   source,
		   new String[] {
			   "documentation", "`true` makes the plan undecided if it is valid only with warnings or on weak evidence."
		   });
		addAnnotation
		  (getPlan_Allow(),
		   source,
		   new String[] {
			   "documentation", "The codes of checks to waive for every variable."
		   });
		addAnnotation
		  (getPlan_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (getPlan_Datasets(),
		   source,
		   new String[] {
			   "documentation", "The measurements and the simulator output."
		   });
		addAnnotation
		  (getPlan_Comparisons(),
		   source,
		   new String[] {
			   "documentation", "The ways of comparing that variables choose from."
		   });
		addAnnotation
		  (getPlan_Conditions(),
		   source,
		   new String[] {
			   "documentation", "The conditions that call for remodelling."
		   });
		addAnnotation
		  (datasetEClass,
		   source,
		   new String[] {
			   "documentation", "A list of runs held in files: replications of the model, or observations of the system."
		   });
		addAnnotation
		  (getDataset_Id(),
		   source,
		   new String[] {
			   "documentation", "Identifies the element. Unique in the file, and without spaces, colons, slashes or number signs."
		   });
		addAnnotation
		  (getDataset_Files(),
		   source,
		   new String[] {
			   "documentation", "Globs relative to the plan, with semicolons between them."
		   });
		addAnnotation
		  (getDataset_Where(),
		   source,
		   new String[] {
			   "documentation", "Keeps the runs with these attributes: `tills=3; policy=fifo`."
		   });
		addAnnotation
		  (getDataset_Purpose(),
		   source,
		   new String[] {
			   "documentation", "`calibration` if the model was fitted to these data, `validation` if not."
		   });
		addAnnotation
		  (getDataset_Key(),
		   source,
		   new String[] {
			   "documentation", "The columns or run attributes that identify a row or a run, separated by semicolons. The sides pair on their values."
		   });
		addAnnotation
		  (getDataset_Run(),
		   source,
		   new String[] {
			   "documentation", "The column that splits a table into runs."
		   });
		addAnnotation
		  (getDataset_Time(),
		   source,
		   new String[] {
			   "documentation", "The axis column."
		   });
		addAnnotation
		  (getDataset_Format(),
		   source,
		   new String[] {
			   "documentation", "The kind of file."
		   });
		addAnnotation
		  (getDataset_Encoding(),
		   source,
		   new String[] {
			   "documentation", "The character set."
		   });
		addAnnotation
		  (getDataset_Separator(),
		   source,
		   new String[] {
			   "documentation", "The character between cells."
		   });
		addAnnotation
		  (getDataset_Decimal(),
		   source,
		   new String[] {
			   "documentation", "The decimal mark."
		   });
		addAnnotation
		  (getDataset_DateFormat(),
		   source,
		   new String[] {
			   "documentation", "A pattern such as `dd/MM/yyyy`."
		   });
		addAnnotation
		  (getDataset_Missing(),
		   source,
		   new String[] {
			   "documentation", "The files\' own marks for a missing value, separated by semicolons."
		   });
		addAnnotation
		  (getDataset_Sheet(),
		   source,
		   new String[] {
			   "documentation", "The sheet of a workbook."
		   });
		addAnnotation
		  (getDataset_Start(),
		   source,
		   new String[] {
			   "documentation", "The date at which an axis of numbers is 0, such as `2024-03-31T08:00`."
		   });
		addAnnotation
		  (getDataset_Zone(),
		   source,
		   new String[] {
			   "documentation", "The zone of stamps that state none, such as `Europe/Berlin` or `+10:00`."
		   });
		addAnnotation
		  (getDataset_Stamps(),
		   source,
		   new String[] {
			   "documentation", "Whether a value stands for an `instant`, or for the interval that has its `start` or `end` at the stamp."
		   });
		addAnnotation
		  (getDataset_Until(),
		   source,
		   new String[] {
			   "documentation", "The column with the end of each row\'s interval, as on a bill."
		   });
		addAnnotation
		  (getDataset_Below(),
		   source,
		   new String[] {
			   "documentation", "What a cell such as `<0.5` counts as: `half` of that, `zero`, or the `limit` itself."
		   });
		addAnnotation
		  (getDataset_Names(),
		   source,
		   new String[] {
			   "documentation", "In a long table, the column that names each row\'s series."
		   });
		addAnnotation
		  (getDataset_Values(),
		   source,
		   new String[] {
			   "documentation", "In a long table, the column of values, by default `value`."
		   });
		addAnnotation
		  (getDataset_Units(),
		   source,
		   new String[] {
			   "documentation", "In a long table, the column of units."
		   });
		addAnnotation
		  (getDataset_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (comparisonEClass,
		   source,
		   new String[] {
			   "documentation", "A technique with its parameters, shared by any number of variables."
		   });
		addAnnotation
		  (getComparison_Id(),
		   source,
		   new String[] {
			   "documentation", "Identifies the element. Unique in the file, and without spaces, colons, slashes or number signs."
		   });
		addAnnotation
		  (getComparison_Technique(),
		   source,
		   new String[] {
			   "documentation", "The id of the technique."
		   });
		addAnnotation
		  (getComparison_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (getComparison_Parameters(),
		   source,
		   new String[] {
			   "documentation", "The settings that differ from the technique\'s defaults."
		   });
		addAnnotation
		  (parameterEClass,
		   source,
		   new String[] {
			   "documentation", "A setting of a technique."
		   });
		addAnnotation
		  (getParameter_Name(),
		   source,
		   new String[] {
			   "documentation", "A name that the technique declares. Unique among its siblings."
		   });
		addAnnotation
		  (getParameter_Value(),
		   source,
		   new String[] {
			   "documentation", "The value as written. The technique gives it a type."
		   });
		addAnnotation
		  (getParameter_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (remodelConditionEClass,
		   source,
		   new String[] {
			   "documentation", "A group of variables whose failure calls for remodelling."
		   });
		addAnnotation
		  (getRemodelCondition_Name(),
		   source,
		   new String[] {
			   "documentation", "Unique among the conditions."
		   });
		addAnnotation
		  (getRemodelCondition_Type(),
		   source,
		   new String[] {
			   "documentation", "How a failure bears on the plan."
		   });
		addAnnotation
		  (getRemodelCondition_Weight(),
		   source,
		   new String[] {
			   "documentation", "What each failing variable adds towards the threshold. Positive on an AND condition, absent on an OR condition."
		   });
		addAnnotation
		  (getRemodelCondition_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (getRemodelCondition_Variables(),
		   source,
		   new String[] {
			   "documentation", "The variables that the condition watches."
		   });
		addAnnotation
		  (monitoringVariableEClass,
		   source,
		   new String[] {
			   "documentation", "A quantity on which the model must agree with the system."
		   });
		addAnnotation
		  (getMonitoringVariable_Id(),
		   source,
		   new String[] {
			   "documentation", "Identifies the element. Unique in the file, and without spaces, colons, slashes or number signs."
		   });
		addAnnotation
		  (getMonitoringVariable_Name(),
		   source,
		   new String[] {
			   "documentation", "Unique among the variables. A placeholder in braces is matched against the series names."
		   });
		addAnnotation
		  (getMonitoringVariable_Comparison(),
		   source,
		   new String[] {
			   "documentation", "How the sources are compared."
		   });
		addAnnotation
		  (getMonitoringVariable_By(),
		   source,
		   new String[] {
			   "documentation", "Makes a node for each value of these run attributes or columns, or of `year`, `month`, `season`, `weekday` or `hour`."
		   });
		addAnnotation
		  (getMonitoringVariable_Over(),
		   source,
		   new String[] {
			   "documentation", "A placeholder of the series, whose values become the pairs of one node."
		   });
		addAnnotation
		  (getMonitoringVariable_When(),
		   source,
		   new String[] {
			   "documentation", "Keeps the pairs for which this is true, such as `system > 12`."
		   });
		addAnnotation
		  (getMonitoringVariable_Span(),
		   source,
		   new String[] {
			   "documentation", "With `common`, both sides keep only the part of the axis that both cover."
		   });
		addAnnotation
		  (getMonitoringVariable_Modulo(),
		   source,
		   new String[] {
			   "documentation", "The values lie on a circle of this length, such as 360, so differences go the short way."
		   });
		addAnnotation
		  (getMonitoringVariable_Allow(),
		   source,
		   new String[] {
			   "documentation", "The codes of checks to waive, separated by semicolons. The notes give the reason."
		   });
		addAnnotation
		  (getMonitoringVariable_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (getMonitoringVariable_Parameters(),
		   source,
		   new String[] {
			   "documentation", "Overrides of the comparison\'s parameters."
		   });
		addAnnotation
		  (getMonitoringVariable_Systems(),
		   source,
		   new String[] {
			   "documentation", "Measurements of the real system."
		   });
		addAnnotation
		  (getMonitoringVariable_Models(),
		   source,
		   new String[] {
			   "documentation", "Output of the simulation."
		   });
		addAnnotation
		  (getMonitoringVariable_Inputs(),
		   source,
		   new String[] {
			   "documentation", "Factors that the experiment varies."
		   });
		addAnnotation
		  (sourceEClass,
		   source,
		   new String[] {
			   "documentation", "Where one side of a variable gets its numbers: a series of a dataset, or an exact value."
		   });
		addAnnotation
		  (getSource_Dataset(),
		   source,
		   new String[] {
			   "documentation", "The dataset that holds the series."
		   });
		addAnnotation
		  (getSource_Series(),
		   source,
		   new String[] {
			   "documentation", "The name of the series, which may hold placeholders."
		   });
		addAnnotation
		  (getSource_Value(),
		   source,
		   new String[] {
			   "documentation", "An exact target, in place of a dataset and a series."
		   });
		addAnnotation
		  (getSource_Label(),
		   source,
		   new String[] {
			   "documentation", "Names the source where a technique takes several."
		   });
		addAnnotation
		  (getSource_Missing(),
		   source,
		   new String[] {
			   "documentation", "Numbers that mark a missing value in this series alone, separated by semicolons."
		   });
		addAnnotation
		  (getSource_Formula(),
		   source,
		   new String[] {
			   "documentation", "In place of `series`: arithmetic on a run\'s series and attributes, row by row."
		   });
		addAnnotation
		  (getSource_Minus(),
		   source,
		   new String[] {
			   "documentation", "Subtracts another series of the same file, row by row."
		   });
		addAnnotation
		  (getSource_When(),
		   source,
		   new String[] {
			   "documentation", "Keeps the rows for which this is true, such as `flag == \'A\'`."
		   });
		addAnnotation
		  (getSource_Derive(),
		   source,
		   new String[] {
			   "documentation", "Takes the times between the stamps in the series (`gaps`) or on its axis (`axis-gaps`), or a meter\'s `increments`."
		   });
		addAnnotation
		  (getSource_Unit(),
		   source,
		   new String[] {
			   "documentation", "The unit of the values, where the file does not say or is wrong."
		   });
		addAnnotation
		  (getSource_Scale(),
		   source,
		   new String[] {
			   "documentation", "Multiplies each value."
		   });
		addAnnotation
		  (getSource_Offset(),
		   source,
		   new String[] {
			   "documentation", "Is then added to each value."
		   });
		addAnnotation
		  (getSource_Shift(),
		   source,
		   new String[] {
			   "documentation", "Moves the axis later, or earlier if negative: `1h`, `-30`."
		   });
		addAnnotation
		  (getSource_From(),
		   source,
		   new String[] {
			   "documentation", "The first point of the axis to keep: a number, or a date such as `2024-03-31T08:00`."
		   });
		addAnnotation
		  (getSource_To(),
		   source,
		   new String[] {
			   "documentation", "The last point to keep."
		   });
		addAnnotation
		  (getSource_Warmup(),
		   source,
		   new String[] {
			   "documentation", "Drops this many observations from the start of each run. `auto` finds the number."
		   });
		addAnnotation
		  (getSource_Period(),
		   source,
		   new String[] {
			   "documentation", "Cuts each run into runs of this length: a number in the axis\'s unit, or a time such as `15min`."
		   });
		addAnnotation
		  (getSource_Aggregate(),
		   source,
		   new String[] {
			   "documentation", "Reduces this side onto the other side\'s intervals, by `sum`, `mean`, `min` or `max`."
		   });
		addAnnotation
		  (getSource_Statistic(),
		   source,
		   new String[] {
			   "documentation", "Reduces each run to one number, such as `mean` or `p90`."
		   });
		addAnnotation
		  (getSource_Interpolation(),
		   source,
		   new String[] {
			   "documentation", "The course between observations: `hold` or `linear`."
		   });
		addAnnotation
		  (getSource_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text for the readers of the plan."
		   });
		addAnnotation
		  (conditionKindEEnum,
		   source,
		   new String[] {
			   "documentation", "How the failure of a variable bears on the plan."
		   });
		addAnnotation
		  (conditionKindEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "One failure makes the plan invalid."
		   });
		addAnnotation
		  (conditionKindEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "Failures make the plan invalid once their weights exceed the threshold."
		   });
		addAnnotation
		  (correctionMethodEEnum,
		   source,
		   new String[] {
			   "documentation", "A correction for running many tests at once."
		   });
		addAnnotation
		  (correctionMethodEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "Each test keeps its own level."
		   });
		addAnnotation
		  (correctionMethodEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "Holm\'s step-down method."
		   });
		addAnnotation
		  (dataPurposeEEnum,
		   source,
		   new String[] {
			   "documentation", "What a dataset was used for."
		   });
		addAnnotation
		  (dataPurposeEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "The model was fitted to the data."
		   });
		addAnnotation
		  (dataPurposeEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "The data were kept apart to test the model."
		   });
		addAnnotation
		  (interpolationModeEEnum,
		   source,
		   new String[] {
			   "documentation", "What a series does between two observations."
		   });
		addAnnotation
		  (interpolationModeEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "It keeps its value until the next observation."
		   });
		addAnnotation
		  (interpolationModeEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "It follows a straight line."
		   });
		addAnnotation
		  (derivationEEnum,
		   source,
		   new String[] {
			   "documentation", "A series that is worked out from successive rows."
		   });
		addAnnotation
		  (derivationEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "The time from each value to the next, where the values are time stamps."
		   });
		addAnnotation
		  (derivationEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "The time on the axis from each observation to the next."
		   });
		addAnnotation
		  (derivationEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "The amount of each interval between cumulative readings."
		   });
		addAnnotation
		  (stampMeaningEEnum,
		   source,
		   new String[] {
			   "documentation", "What a time stamp says of its value."
		   });
		addAnnotation
		  (stampMeaningEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "It was observed then."
		   });
		addAnnotation
		  (stampMeaningEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "Its interval starts then."
		   });
		addAnnotation
		  (stampMeaningEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "Its interval ends then."
		   });
		addAnnotation
		  (belowLimitEEnum,
		   source,
		   new String[] {
			   "documentation", "What a value below a detection limit counts as."
		   });
		addAnnotation
		  (belowLimitEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "Half of the limit."
		   });
		addAnnotation
		  (belowLimitEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "Zero."
		   });
		addAnnotation
		  (belowLimitEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "The limit."
		   });
		addAnnotation
		  (spanChoiceEEnum,
		   source,
		   new String[] {
			   "documentation", "The part of the axis over which each side is taken."
		   });
		addAnnotation
		  (spanChoiceEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "All that it covers."
		   });
		addAnnotation
		  (spanChoiceEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "What both sides cover."
		   });
		addAnnotation
		  (aggregationEEnum,
		   source,
		   new String[] {
			   "documentation", "How the values within an interval become one."
		   });
		addAnnotation
		  (aggregationEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "Their sum."
		   });
		addAnnotation
		  (aggregationEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "Their mean."
		   });
		addAnnotation
		  (aggregationEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "The least."
		   });
		addAnnotation
		  (aggregationEEnum.getELiterals().get(3),
		   source,
		   new String[] {
			   "documentation", "The greatest."
		   });
	}

	/**
	 * Initializes the annotations for <b>http:///org/eclipse/emf/ecore/util/ExtendedMetaData</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createExtendedMetaDataAnnotations() {
		String source = "http:///org/eclipse/emf/ecore/util/ExtendedMetaData";
		addAnnotation
		  (planEClass,
		   source,
		   new String[] {
			   "name", "plan",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getPlan_Datasets(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "dataset",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getPlan_Comparisons(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "comparison",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getPlan_Conditions(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "condition",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (datasetEClass,
		   source,
		   new String[] {
			   "name", "dataset",
			   "kind", "empty"
		   });
		addAnnotation
		  (comparisonEClass,
		   source,
		   new String[] {
			   "name", "comparison",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getComparison_Parameters(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "parameter",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (parameterEClass,
		   source,
		   new String[] {
			   "name", "parameter",
			   "kind", "empty"
		   });
		addAnnotation
		  (remodelConditionEClass,
		   source,
		   new String[] {
			   "name", "condition",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getRemodelCondition_Variables(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "variable",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (monitoringVariableEClass,
		   source,
		   new String[] {
			   "name", "variable",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getMonitoringVariable_Parameters(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "parameter",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getMonitoringVariable_Systems(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "system",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getMonitoringVariable_Models(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "model",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getMonitoringVariable_Inputs(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "input",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (sourceEClass,
		   source,
		   new String[] {
			   "name", "source",
			   "kind", "empty"
		   });
	}

	/**
	 * Initializes the annotations for <b>urn:simaudit:attribute</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createUrnsimauditattributeAnnotations() {
		String source = "urn:simaudit:attribute";
		addAnnotation
		  (getPlan_Threshold(),
		   source,
		   new String[] {
			   "kind", "number"
		   });
		addAnnotation
		  (getPlan_Strict(),
		   source,
		   new String[] {
			   "group", "audit",
			   "unset", "false, the default"
		   });
		addAnnotation
		  (getPlan_Allow(),
		   source,
		   new String[] {
			   "group", "audit",
			   "kind", "checks",
			   "label", "Waived checks",
			   "unset", "none"
		   });
		addAnnotation
		  (getDataset_Where(),
		   source,
		   new String[] {
			   "group", "runs",
			   "kind", "pairs",
			   "label", "Whe&re",
			   "unset", "all runs, or such as tellers=3; day=Monday",
			   "manual", "Numbers are compared as numbers."
		   });
		addAnnotation
		  (getDataset_Purpose(),
		   source,
		   new String[] {
			   "group", "runs",
			   "unset", "not stated"
		   });
		addAnnotation
		  (getDataset_Key(),
		   source,
		   new String[] {
			   "group", "runs",
			   "kind", "columns",
			   "unset", "none"
		   });
		addAnnotation
		  (getDataset_Run(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "column",
			   "label", "R&un column",
			   "unset", "none"
		   });
		addAnnotation
		  (getDataset_Time(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "column",
			   "label", "&Time column",
			   "unset", "row number"
		   });
		addAnnotation
		  (getDataset_Format(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "format",
			   "label", "F&ormat",
			   "unset", "automatic",
			   "flag", "data-format",
			   "manual", "This and the next four replace what is [detected](formats.md#tables)."
		   });
		addAnnotation
		  (getDataset_Encoding(),
		   source,
		   new String[] {
			   "group", "reading",
			   "label", "En&coding",
			   "unset", "automatic",
			   "offers", "UTF-8; windows-1252; ISO-8859-1; UTF-16"
		   });
		addAnnotation
		  (getDataset_Separator(),
		   source,
		   new String[] {
			   "group", "reading",
			   "unset", "automatic",
			   "offers", "comma; semicolon; tab; space; |"
		   });
		addAnnotation
		  (getDataset_Decimal(),
		   source,
		   new String[] {
			   "group", "reading",
			   "label", "Decimal mark",
			   "unset", "automatic",
			   "offers", "point; comma"
		   });
		addAnnotation
		  (getDataset_DateFormat(),
		   source,
		   new String[] {
			   "group", "reading",
			   "label", "Date format",
			   "unset", "automatic",
			   "offers", "dd/MM/yyyy; MM/dd/yyyy; dd.MM.yyyy; dd/MM/yyyy HH:mm; MM/dd/yyyy HH:mm"
		   });
		addAnnotation
		  (getDataset_Missing(),
		   source,
		   new String[] {
			   "group", "reading",
			   "label", "&Missing value",
			   "unset", "NA, NaN",
			   "offers", "-999; -9999",
			   "manual", "NaN needs none."
		   });
		addAnnotation
		  (getDataset_Sheet(),
		   source,
		   new String[] {
			   "group", "reading",
			   "unset", "automatic"
		   });
		addAnnotation
		  (getDataset_Start(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "date",
			   "label", "Start date",
			   "unset", "none"
		   });
		addAnnotation
		  (getDataset_Zone(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "zone",
			   "label", "Time zone",
			   "unset", "UTC"
		   });
		addAnnotation
		  (getDataset_Stamps(),
		   source,
		   new String[] {
			   "group", "reading",
			   "unset", "instant"
		   });
		addAnnotation
		  (getDataset_Until(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "column",
			   "label", "End column",
			   "unset", "none",
			   "excludes", "stamps"
		   });
		addAnnotation
		  (getDataset_Below(),
		   source,
		   new String[] {
			   "group", "reading",
			   "label", "Below a limit",
			   "unset", "an error"
		   });
		addAnnotation
		  (getDataset_Names(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "column",
			   "label", "Name column",
			   "unset", "none"
		   });
		addAnnotation
		  (getDataset_Values(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "column",
			   "label", "Value column",
			   "unset", "value",
			   "needs", "names"
		   });
		addAnnotation
		  (getDataset_Units(),
		   source,
		   new String[] {
			   "group", "reading",
			   "kind", "column",
			   "label", "Unit column",
			   "unset", "none",
			   "needs", "names"
		   });
		addAnnotation
		  (getRemodelCondition_Weight(),
		   source,
		   new String[] {
			   "kind", "number"
		   });
		addAnnotation
		  (getMonitoringVariable_By(),
		   source,
		   new String[] {
			   "group", "audit",
			   "kind", "groups",
			   "label", "Group by",
			   "unset", "one node"
		   });
		addAnnotation
		  (getMonitoringVariable_Over(),
		   source,
		   new String[] {
			   "group", "audit",
			   "label", "Pairs over",
			   "unset", "none"
		   });
		addAnnotation
		  (getMonitoringVariable_When(),
		   source,
		   new String[] {
			   "group", "audit",
			   "kind", "expression",
			   "label", "Pairs when",
			   "unset", "all",
			   "flag", "pairs-when"
		   });
		addAnnotation
		  (getMonitoringVariable_Span(),
		   source,
		   new String[] {
			   "group", "audit",
			   "unset", "own"
		   });
		addAnnotation
		  (getMonitoringVariable_Modulo(),
		   source,
		   new String[] {
			   "group", "audit",
			   "kind", "number",
			   "unset", "none"
		   });
		addAnnotation
		  (getMonitoringVariable_Allow(),
		   source,
		   new String[] {
			   "group", "audit",
			   "kind", "checks",
			   "label", "Waived checks",
			   "unset", "none"
		   });
		addAnnotation
		  (getSource_Value(),
		   source,
		   new String[] {
			   "kind", "number"
		   });
		addAnnotation
		  (getSource_Missing(),
		   source,
		   new String[] {
			   "group", "series",
			   "unset", "none",
			   "flag", "series-missing"
		   });
		addAnnotation
		  (getSource_Formula(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "expression",
			   "unset", "the series",
			   "excludes", "minus"
		   });
		addAnnotation
		  (getSource_Minus(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "series",
			   "unset", "nothing"
		   });
		addAnnotation
		  (getSource_When(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "expression",
			   "label", "Rows when",
			   "unset", "all"
		   });
		addAnnotation
		  (getSource_Derive(),
		   source,
		   new String[] {
			   "group", "series",
			   "unset", "the values",
			   "excludes", "minus"
		   });
		addAnnotation
		  (getSource_Unit(),
		   source,
		   new String[] {
			   "group", "value",
			   "kind", "unit",
			   "unset", "as declared"
		   });
		addAnnotation
		  (getSource_Scale(),
		   source,
		   new String[] {
			   "group", "value",
			   "kind", "number",
			   "unset", "1",
			   "manual", "It cannot be 0."
		   });
		addAnnotation
		  (getSource_Offset(),
		   source,
		   new String[] {
			   "group", "value",
			   "kind", "number",
			   "unset", "0"
		   });
		addAnnotation
		  (getSource_Shift(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "shift",
			   "unset", "none"
		   });
		addAnnotation
		  (getSource_From(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "axis-point",
			   "unset", "the start",
			   "manual", "It is read in the dataset\'s zone."
		   });
		addAnnotation
		  (getSource_To(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "axis-point",
			   "unset", "the end",
			   "manual", "A date alone means 00:00, so `to=\"2024-03-31\"` leaves out the rest of that day."
		   });
		addAnnotation
		  (getSource_Warmup(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "warmup",
			   "label", "Warm-up",
			   "unset", "none",
			   "offers", "auto"
		   });
		addAnnotation
		  (getSource_Period(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "period",
			   "unset", "whole runs",
			   "manual", "Also `ms`, `s`, `h`, `d`, `w`, `mo`, `y`."
		   });
		addAnnotation
		  (getSource_Aggregate(),
		   source,
		   new String[] {
			   "group", "series",
			   "unset", "none",
			   "excludes", "period"
		   });
		addAnnotation
		  (getSource_Statistic(),
		   source,
		   new String[] {
			   "group", "series",
			   "kind", "statistic",
			   "unset", "as the technique needs"
		   });
		addAnnotation
		  (getSource_Interpolation(),
		   source,
		   new String[] {
			   "group", "series",
			   "unset", "as the file says"
		   });
	}

} //PlanPackageImpl
